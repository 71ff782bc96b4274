// The calls of spindrift.h. No exception leaves this file.
#include <cstdio>
#include <cstdlib>
#include <random>

#include "messages.h"

using namespace spindrift;

namespace {

thread_local std::string last_message;

std::string random_name() {
    std::random_device source;
    char name[33];
    std::snprintf(name, sizeof name, "%08x%08x%08x%08x", source(), source(), source(), source());
    return name;
}

template <class Work>
spindrift_status guarded(Work work) noexcept {
    try {
        work();
        last_message.clear();
        return SPINDRIFT_OK;
    } catch (const Failure &failure) {
        last_message = failure.what();
        return failure.status;
    } catch (const std::bad_alloc &) {
        last_message = "out of memory.";
    } catch (const std::exception &failure) {
        last_message = failure.what();
    }
    return SPINDRIFT_FAULT;
}

}  // namespace

/** Knows the instance, and numbers the calls so that the server applies each once however often it is sent. */
struct spindrift_component {
    spindrift_component(const std::string &address, const std::string &case_file, const Options &options)
        : connection(Endpoint(address, options)), is_shared(!options.text("name").value_or("").empty()) {
        origin.set_case_file(utf8(case_file));
        origin.set_component(utf8(options.text("component").value_or("")));
        // With a name, even one made up, a repeated Initialize joins the instance that the first one built.
        origin.set_name(is_shared ? utf8(*options.text("name")) : random_name());
        initialize();
    }

    void initialize() {
        instance = ask<v1::InitializeResponse>(connection, "Initialize", origin).instance();
        is_finalized = false;
    }

    void number(v1::Call *call) {
        call->set_instance(instance);
        call->set_client(client);
        call->set_sequence(++sequence);
    }

    template <class Request>
    Request request() const {
        Request message;
        message.set_instance(instance);
        return message;
    }

    v1::DescribeResponse describe(bool with_budgets = false, bool with_state_sha256 = false) {
        auto question = request<v1::DescribeRequest>();
        question.set_with_budgets(with_budgets);
        question.set_with_state_sha256(with_state_sha256);
        return ask<v1::DescribeResponse>(connection, "Describe", question);
    }

    spindrift_time restore(std::string_view snapshot) {
        v1::RestoreRequest first;
        number(first.mutable_header()->mutable_call());
        first.mutable_header()->set_size(static_cast<int64_t>(snapshot.size()));
        return decode(upload<v1::RestoreResponse>(connection, "Restore", first, {snapshot}).time());
    }

    void finalize() {
        ask<v1::FinalizeResponse>(connection, "Finalize", request<v1::FinalizeRequest>());
        is_finalized = true;
    }

    void fetch_own_grid() {
        auto answer = download<v1::GetGridResponse>(connection, "GetGrid", request<v1::GetGridRequest>());
        Parts parts = split(answer.header().arrays(), answer.data());
        own_header = answer.header();
        own_values.resize(answer.data().size() / sizeof(double));
        double *values = own_values.data();
        for (const v1::Array &array : own_header.arrays()) {
            std::string_view part = parts[own_arrays.size()];
            part.copy(reinterpret_cast<char *>(values), part.size());
            own_arrays.push_back({array.name().c_str(), nullptr, values, static_cast<size_t>(array.count())});
            values += array.count();
        }
    }

    Connection connection;
    bool is_shared;
    bool is_finalized = false;
    v1::InitializeRequest origin;
    std::string instance;
    std::string client = random_name();
    uint64_t sequence = 0;

    v1::Grid own_header;
    std::vector<double> own_values;
    std::vector<spindrift_array> own_arrays;
};

static spindrift_component &connected(spindrift_component *component) {
    if (component == nullptr) {
        throw Failure(SPINDRIFT_OUT_OF_ORDER, "the component is not connected; call connect first.");
    }
    return *component;
}

const char *spindrift_message(void) {
    return last_message.c_str();
}

spindrift_status spindrift_connect(const char *address, const char *case_file, const char *const *options,
                                   spindrift_component **component) {
    return guarded([&] {
        *given(component, "component") = nullptr;
        Options settings(options, {"component", "name", "patience", "tls", "authority", "certificate", "private_key",
                                   "token", "token_file"});
        *component = new spindrift_component(given(address, "address"), given(case_file, "case_file"), settings);
    });
}

spindrift_status spindrift_register(spindrift_component *component, const char *partner, const spindrift_grid *grid,
                                    const char *const *options) {
    return guarded([&] {
        Options settings(options, {"calendar", "mapping.", "weights_file", "wind_height", "air_height"});
        v1::RegisterGridRequest first;
        auto *header = first.mutable_header();
        connected(component).number(header->mutable_call());
        header->set_partner(utf8(given(partner, "partner")));
        header->set_calendar(utf8(settings.text("calendar").value_or("")));
        header->set_weights_file(utf8(settings.text("weights_file").value_or("")));
        header->set_wind_height(settings.number("wind_height", 0));
        header->set_air_height(settings.number("air_height", 0));
        for (const auto &[field, mapping] : settings.under("mapping.")) {
            (*header->mutable_mappings())[utf8(field)] = utf8(mapping);
        }
        v1::Grid *cells = header->mutable_grid();
        cells->set_surface(static_cast<v1::Grid::Surface>(given(grid, "grid")->surface));
        cells->set_start_index(grid->start_index);
        cells->add_shape(static_cast<int64_t>(grid->nx));
        if (grid->ny > 0) {
            cells->add_shape(static_cast<int64_t>(grid->ny));
        }
        Parts parts = announce(grid->arrays, grid->array_count, cells->mutable_arrays());
        upload<v1::RegisterGridResponse>(component->connection, "RegisterGrid", first, parts);
    });
}

spindrift_status spindrift_own_grid(spindrift_component *component, spindrift_grid *grid) {
    return guarded([&] {
        if (connected(component).own_arrays.empty()) {
            component->fetch_own_grid();
        }
        const v1::Grid &header = component->own_header;
        *given(grid, "grid") = {static_cast<spindrift_surface>(header.surface()),
                                static_cast<size_t>(header.shape(0)),
                                static_cast<size_t>(header.shape_size() > 1 ? header.shape(1) : 0),
                                header.start_index(),
                                component->own_arrays.data(),
                                component->own_arrays.size()};
    });
}

spindrift_status spindrift_put(spindrift_component *component, const char *partner, const spindrift_array *fields,
                               size_t field_count, const spindrift_time *until) {
    return guarded([&] {
        v1::PutFieldsRequest first;
        auto *header = first.mutable_header();
        connected(component).number(header->mutable_call());
        header->set_partner(utf8(given(partner, "partner")));
        if (until != nullptr) {
            encode(*until, header->mutable_until());
        }
        Parts parts = announce(fields, field_count, header->mutable_fields());
        upload<v1::PutFieldsResponse>(component->connection, "PutFields", first, parts);
    });
}

spindrift_status spindrift_advance(spindrift_component *component, const spindrift_time *until,
                                   spindrift_progress progress, void *context, spindrift_time *reached) {
    return guarded([&] {
        v1::AdvanceRequest request;
        connected(component).number(request.mutable_call());
        encode(*given(until, "until"), request.mutable_until());
        v1::AdvanceResponse report;
        spindrift_time time{};
        component->connection.call("Advance", [&](Stream &stream) {
            send(stream, request);
            while (read(stream, report)) {
                time = decode(report.time());
                if (progress != nullptr && progress(&time, context) != 0 && !report.done()) {
                    return;
                }
            }
        });
        if (!report.done()) {
            // Calls on an instance take turns, so the description waits for the step to end.
            time = decode(component->describe().description().time());
        }
        if (reached != nullptr) {
            *reached = time;
        }
        if (!report.done()) {
            throw Failure(SPINDRIFT_STOPPED, std::string("the advance was stopped at ") + time.date + ".");
        }
    });
}

spindrift_status spindrift_get(spindrift_component *component, const char *partner, const spindrift_buffer *fields,
                               size_t field_count, spindrift_sampling sampling) {
    return guarded([&] {
        v1::GetFieldsRequest request;
        connected(component).number(request.mutable_call());
        request.set_partner(utf8(given(partner, "partner")));
        request.set_sampling(static_cast<v1::GetFieldsRequest::Sampling>(sampling));
        announce(fields, field_count, request.mutable_fields());
        auto answer = download<v1::GetFieldsResponse>(component->connection, "GetFields", request);
        Parts parts = split(answer.header().fields(), answer.data());
        for (size_t index = 0; index < field_count; index++) {
            size_t count = parts.at(index).size() / sizeof(double);
            if (count != fields[index].count) {
                refuse(std::string(fields[index].name) + " has " + std::to_string(count) +
                       " values, but there is room for " + std::to_string(fields[index].count) +
                       "; give one for each of the partner's cells.");
            }
        }
        for (size_t index = 0; index < field_count; index++) {
            parts[index].copy(reinterpret_cast<char *>(fields[index].values), parts[index].size());
        }
    });
}

spindrift_status spindrift_describe(spindrift_component *component, spindrift_description *description) {
    return guarded([&] {
        v1::Description answer = connected(component).describe().description();
        *given(description, "description") = {
            decode(answer.start()), decode(answer.time()), {}, answer.cells(), answer.diagnostics().steps()};
        copy_text(answer.calendar(), description->calendar);
    });
}

spindrift_status spindrift_get_budget(spindrift_component *component, const char *name, spindrift_budget *budget) {
    return guarded([&] {
        std::string wanted = given(name, "name");
        std::string names;
        v1::DescribeResponse answer = connected(component).describe(true, false);
        for (const v1::Budget &account : answer.budgets()) {
            names += (names.empty() ? "" : ", ") + account.name();
            if (account.name() != wanted) {
                continue;
            }
            // In the order of their names, so that the sum has the same bits every time.
            std::map<std::string, double> sources(account.sources().begin(), account.sources().end());
            double sum = 0;
            for (const auto &source : sources) {
                sum += source.second;
            }
            *given(budget, "budget") = {account.sent(),           account.received(), account.not_over_ocean(),
                                        account.storage_change(), sum,                account.relative_residual()};
            return;
        }
        refuse("there is no budget \"" + wanted + "\"; this component keeps: " + names + ".");
    });
}

spindrift_status spindrift_state_sha256(spindrift_component *component, char hash[65]) {
    return guarded([&] {
        std::string digits = connected(component).describe(false, true).state_sha256();
        std::snprintf(given(hash, "hash"), 65, "%.64s", digits.c_str());
    });
}

spindrift_status spindrift_snapshot(spindrift_component *component, void **bytes, size_t *size) {
    return guarded([&] {
        *given(bytes, "bytes") = nullptr;
        *given(size, "size") = 0;
        auto request = connected(component).request<v1::SnapshotRequest>();
        auto answer = download<v1::SnapshotResponse>(component->connection, "Snapshot", request);
        check_size(answer.data(), static_cast<uint64_t>(answer.header().size()));
        *bytes = std::malloc(answer.data().size() + 1);
        if (*bytes == nullptr) {
            throw std::bad_alloc();
        }
        *size = answer.data().copy(static_cast<char *>(*bytes), answer.data().size());
    });
}

spindrift_status spindrift_restore(spindrift_component *component, const void *bytes, size_t size,
                                   spindrift_time *time) {
    return guarded([&] {
        std::string_view snapshot(size == 0 ? "" : static_cast<const char *>(given(bytes, "bytes")), size);
        spindrift_time restored;
        try {
            restored = connected(component).restore(snapshot);
        } catch (const Failure &failure) {
            if (failure.status != SPINDRIFT_INSTANCE_LOST) {
                throw;
            }
            component->initialize();
            restored = component->restore(snapshot);
        }
        if (time != nullptr) {
            *time = restored;
        }
    });
}

spindrift_status spindrift_finalize(spindrift_component *component) {
    return guarded([&] { connected(component).finalize(); });
}

void spindrift_close(spindrift_component *component) {
    if (component != nullptr && !component->is_shared && !component->is_finalized) {
        // The message of the failure that led here outlasts the clean-up.
        std::string earlier = std::move(last_message);
        component->connection.hurry();
        if (spindrift_finalize(component) != SPINDRIFT_OK) {
            std::fprintf(stderr, "spindrift: the instance was not finalized: %s\n", last_message.c_str());
        }
        last_message = std::move(earlier);
    }
    delete component;
}
