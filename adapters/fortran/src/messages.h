// The protocol's messages over a connection, and the C interface's values as messages.
#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "connection.h"
#include "failure.h"
#include "spindrift/v1/component.pb.h"

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "arrays travel as they lie in memory, little-endian");

namespace spindrift {

constexpr size_t CHUNK_BYTES = 256 * 1024;

using Arrays = google::protobuf::RepeatedPtrField<v1::Array>;

/** The pieces of memory that a stream carries, one after the other. */
using Parts = std::vector<std::string_view>;

/** Refuses a pointer that is NULL. */
template <class T>
T *given(T *pointer, const std::string &what) {
    if (pointer == nullptr) {
        refuse(what + " is NULL; give one.");
    }
    return pointer;
}

/** Refuses text that protobuf would not carry. */
inline std::string utf8(std::string text) {
    int expected = 0;
    for (unsigned char byte : text + ' ') {
        bool continues = (byte & 0xC0) == 0x80;
        if (continues != (expected > 0) || byte > 0xF4 || byte == 0xC0 || byte == 0xC1) {
            refuse("\"" + text + "\" is not UTF-8; write names, units and paths in ASCII or UTF-8.");
        }
        expected = continues ? expected - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
    }
    return text;
}

template <size_t N>
void copy_text(const std::string &text, char (&room)[N]) {
    std::memset(room, 0, N);
    text.copy(room, N - 1);
}

inline spindrift_time decode(const v1::Time &message) {
    spindrift_time time{message.seconds(), message.nanos(), {}};
    copy_text(message.date(), time.date);
    return time;
}

inline void encode(const spindrift_time &time, v1::Time *message) {
    message->set_seconds(time.seconds);
    message->set_nanos(time.nanos);
    message->set_date(utf8({time.date, std::find(time.date, std::end(time.date), '\0')}));
}

/** Lists arrays or buffers in a header, and returns their memory. */
template <class Array>
Parts announce(const Array *arrays, size_t count, Arrays *header) {
    Parts parts;
    for (size_t index = 0; index < count; index++) {
        const Array &array = given(arrays, "the list of arrays")[index];
        v1::Array *entry = header->Add();
        entry->set_name(utf8(given(array.name, "the name of array " + std::to_string(index + 1))));
        entry->set_unit(utf8(array.unit == nullptr ? "" : array.unit));
        entry->set_count(static_cast<int64_t>(array.count));
        if (array.count > 0) {
            given(array.values, "the pointer to " + entry->name());
        }
        parts.emplace_back(reinterpret_cast<const char *>(array.values), array.count * sizeof(double));
    }
    return parts;
}

template <class Answer>
bool read(Stream &stream, Answer &answer) {
    std::string bytes;
    if (!stream.read(bytes)) {
        return false;
    }
    if (!answer.ParseFromString(bytes)) {
        throw Failure(SPINDRIFT_FAULT, "the server's answer is not a message of this protocol.");
    }
    return true;
}

template <class Answer>
Answer first_answer(Stream &stream) {
    Answer answer;
    if (!read(stream, answer)) {
        throw Failure(SPINDRIFT_FAULT, "the server's answer is empty.");
    }
    return answer;
}

template <class Answer>
Answer only_answer(Stream &stream) {
    Answer answer = first_answer<Answer>(stream);
    for (std::string rest; stream.read(rest);) {
    }
    return answer;
}

inline void send(Stream &stream, const google::protobuf::MessageLite &request) {
    stream.write(request.SerializeAsString());
    stream.finish();
}

/** Sends one message and returns the one answer. */
template <class Answer>
Answer ask(Connection &connection, const std::string &method, const google::protobuf::MessageLite &request) {
    Answer answer;
    connection.call(method, [&](Stream &stream) {
        send(stream, request);
        answer = only_answer<Answer>(stream);
    });
    return answer;
}

/** Sends a header and the parts, cut so that small ones share a message, and returns the one answer. */
template <class Answer, class Request>
Answer upload(Connection &connection, const std::string &method, const Request &first, const Parts &parts) {
    Answer answer;
    connection.call(method, [&](Stream &stream) {
        Request message = first;
        bool listening = true;
        for (std::string_view part : parts) {
            while (listening && !part.empty()) {
                if (message.data().size() == CHUNK_BYTES) {
                    listening = stream.write(message.SerializeAsString());
                    message.Clear();
                }
                std::string_view piece = part.substr(0, CHUNK_BYTES - message.data().size());
                message.mutable_data()->append(piece);
                part.remove_prefix(piece.size());
            }
        }
        send(stream, message);
        answer = only_answer<Answer>(stream);
    });
    return answer;
}

/** Returns a stream's first message, with the data of all. */
template <class Answer>
Answer download(Connection &connection, const std::string &method, const google::protobuf::MessageLite &request) {
    Answer whole;
    connection.call(method, [&](Stream &stream) {
        send(stream, request);
        whole = first_answer<Answer>(stream);
        for (Answer next; read(stream, next);) {
            whole.mutable_data()->append(next.data());
        }
    });
    return whole;
}

inline void check_size(const std::string &data, uint64_t announced) {
    if (data.size() != announced) {
        throw Failure(SPINDRIFT_FAULT, "the server announced " + std::to_string(announced) + " bytes, but sent " +
                                           std::to_string(data.size()) + ".");
    }
}

/** Cuts a stream's data into the arrays that its header announced. */
inline Parts split(const Arrays &header, const std::string &data) {
    Parts parts;
    size_t offset = 0;
    for (const v1::Array &array : header) {
        size_t size = static_cast<size_t>(array.count()) * sizeof(double);
        parts.push_back(std::string_view(data).substr(std::min(offset, data.size()), size));
        offset += size;
    }
    check_size(data, offset);
    return parts;
}

}  // namespace spindrift
