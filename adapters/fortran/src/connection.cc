// The only file that sees gRPC. It carries bytes, so the build needs no gRPC plugin for protoc.
#include "connection.h"

#include <grpcpp/create_channel.h>
#include <grpcpp/generic/generic_stub.h>
#include <grpcpp/security/credentials.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <thread>

#include "failure.h"

namespace spindrift {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr std::chrono::seconds QUIET(3);
constexpr std::chrono::seconds LAST_CALL(5);
constexpr std::chrono::milliseconds LONGEST_PAUSE(1000);
constexpr int PING_MILLISECONDS = 30000;
const char *const ADVICE =
    "check that `spindrift serve` runs there, that both sides use TLS or neither,"
    " and that this client has a certificate if the server asks for one";

/** The status of an attempt that failed. */
struct Failed {
    grpc::Status status;
    bool is_final;

    bool is_broken_connection() const {
        grpc::StatusCode code = status.error_code();
        return !is_final && (code == grpc::UNAVAILABLE || code == grpc::INTERNAL || code == grpc::UNKNOWN ||
                             code == grpc::CANCELLED);
    }

    bool is_tls_mismatch() const {
        for (const char *sign : {"Ssl handshake failed", "Tls handshake failed", "not in peer certificate",
                                 "verification check failed"}) {
            if (status.error_message().find(sign) != std::string::npos) {
                return true;
            }
        }
        return false;
    }
};

spindrift_status kind_of(grpc::StatusCode code) {
    switch (code) {
        case grpc::INVALID_ARGUMENT:
            return SPINDRIFT_BAD_ARGUMENT;
        case grpc::FAILED_PRECONDITION:
            return SPINDRIFT_OUT_OF_ORDER;
        case grpc::UNIMPLEMENTED:
            return SPINDRIFT_UNSUPPORTED;
        case grpc::RESOURCE_EXHAUSTED:
            return SPINDRIFT_TOO_LARGE;
        case grpc::UNAUTHENTICATED:
        case grpc::PERMISSION_DENIED:
            return SPINDRIFT_ACCESS_DENIED;
        case grpc::DATA_LOSS:
            return SPINDRIFT_DAMAGED_SNAPSHOT;
        case grpc::ABORTED:
            return SPINDRIFT_UNSTABLE;
        case grpc::NOT_FOUND:
            return SPINDRIFT_INSTANCE_LOST;
        case grpc::DEADLINE_EXCEEDED:
            return SPINDRIFT_UNREACHABLE;
        default:
            return SPINDRIFT_FAULT;
    }
}

/** On the wire, every kind of call is a stream in both directions. Each operation here waits for its own end. */
class Attempt final : public Stream {
public:
    Attempt(const std::shared_ptr<grpc::Channel> &channel, const std::string &method, const std::string &token,
            bool hurried, uint64_t &messages_heard)
        : method_("/spindrift.v1.ComponentService/" + method), messages_heard_(messages_heard) {
        if (!token.empty()) {
            context_.AddMetadata("authorization", "Bearer " + token);
        }
        if (hurried) {
            context_.set_deadline(std::chrono::system_clock::now() + LAST_CALL);
        }
        call_ = grpc::GenericStub(channel).PrepareCall(&context_, method_, &queue_);
        call_->StartCall(this);
        writable_ = wait();
    }

    ~Attempt() {
        if (!ended_) {
            context_.TryCancel();
            end();
        }
        queue_.Shutdown();
        wait();
    }

    bool write(const std::string &message) override {
        if (writable_) {
            grpc::Slice slice(message);
            call_->Write(grpc::ByteBuffer(&slice, 1), this);
            writable_ = wait();
        }
        return writable_;
    }

    void finish() override {
        if (writable_) {
            call_->WritesDone(this);
            wait();
        }
    }

    bool read(std::string &message) override {
        grpc::ByteBuffer buffer;
        grpc::Slice slice;
        call_->Read(&buffer, this);
        if (wait() && buffer.DumpToSingleSlice(&slice).ok()) {
            message.assign(reinterpret_cast<const char *>(slice.begin()), slice.size());
            messages_heard_++;
            return true;
        }
        grpc::Status status = end();
        if (!status.ok()) {
            throw Failed{status, context_.GetServerTrailingMetadata().count("spindrift-final") > 0};
        }
        return false;
    }

private:
    bool wait() {
        void *tag = nullptr;
        bool succeeded = false;
        return queue_.Next(&tag, &succeeded) && succeeded;
    }

    grpc::Status end() {
        grpc::Status status;
        call_->Finish(&status, this);
        wait();
        ended_ = true;
        return status;
    }

    std::string method_;
    uint64_t &messages_heard_;
    grpc::CompletionQueue queue_;
    grpc::ClientContext context_;
    std::unique_ptr<grpc::GenericClientAsyncReaderWriter> call_;
    bool writable_ = false;
    bool ended_ = false;
};

/** A run of failed attempts with no word from the server between them. */
struct Outage {
    uint64_t heard_before;
    Clock::time_point began = Clock::now();
    std::chrono::milliseconds pause{1};
    bool told = false;

    void wait_or_give_up(const Endpoint &endpoint, const std::string &cause) {
        Seconds lasted = Clock::now() - began;
        if (lasted.count() >= endpoint.patience_seconds) {
            throw Failure(SPINDRIFT_UNREACHABLE, endpoint.address + " has not answered for " +
                                                     std::to_string(static_cast<long>(lasted.count())) + " s (" +
                                                     cause + "); " + ADVICE + ".");
        }
        if (lasted >= QUIET && !told) {
            std::fprintf(stderr, "spindrift: %s does not answer (%s); %s. Trying for %.0f s.\n",
                         endpoint.address.c_str(), cause.c_str(), ADVICE, endpoint.patience_seconds);
            told = true;
        }
        std::this_thread::sleep_for(pause);
        pause = std::min(2 * pause, LONGEST_PAUSE);
    }
};

void throw_unless_broken(const Failed &failed, const std::string &address, bool has_answered) {
    std::string cause = failed.status.error_message();
    spindrift_status kind = kind_of(failed.status.error_code());
    if (kind == SPINDRIFT_INSTANCE_LOST) {
        throw Failure(kind,
                      address + ": " + cause + " Here, restore does both; take your model back to the same time.");
    }
    if (!failed.is_broken_connection()) {
        throw Failure(kind, cause);
    }
    // Once a server has answered, its certificate is known to be good, and a TLS error is a broken connection.
    if (!has_answered && failed.is_tls_mismatch()) {
        throw Failure(SPINDRIFT_ACCESS_DENIED,
                      address + ": TLS failed (" + cause +
                          "); check authority, certificate and host name against the server's --tls options.");
    }
}

}  // namespace

Connection::Connection(Endpoint endpoint) : endpoint_(std::move(endpoint)) {
    open();
}

void Connection::call(const std::string &method, const std::function<void(Stream &)> &conversation) {
    std::optional<Outage> outage;
    while (true) {
        try {
            Attempt attempt(channel_, method, endpoint_.token, hurried_, messages_heard_);
            conversation(attempt);
            return;
        } catch (const Failed &failed) {
            throw_unless_broken(failed, endpoint_.address, messages_heard_ > 0);
            if (!outage || outage->heard_before != messages_heard_) {
                outage = Outage{messages_heard_};
            }
            outage->wait_or_give_up(endpoint_, failed.status.error_message());
        }
        open();
    }
}

void Connection::hurry() {
    endpoint_.patience_seconds = std::min(endpoint_.patience_seconds, Seconds(LAST_CALL).count());
    hurried_ = true;
}

void Connection::open() {
    grpc::ChannelArguments arguments;
    // Retries are this file's. gRPC's own would keep a copy of every stream.
    arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
    // A new channel dials at once, instead of sharing the back-off of the one that broke.
    arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
    arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
    arguments.SetInt(GRPC_ARG_SERVICE_CONFIG_DISABLE_RESOLUTION, 1);
    // Pings find a dead peer during a long step.
    arguments.SetInt(GRPC_ARG_KEEPALIVE_TIME_MS, PING_MILLISECONDS);
    arguments.SetInt(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
    auto credentials = endpoint_.tls
                           ? grpc::SslCredentials({endpoint_.authority, endpoint_.private_key, endpoint_.certificate})
                           : grpc::InsecureChannelCredentials();
    channel_ = grpc::CreateCustomChannel("dns:///" + endpoint_.address, credentials, arguments);
}

}  // namespace spindrift
