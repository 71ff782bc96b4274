#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "options.h"

namespace grpc {
class Channel;
}

namespace spindrift {

/** One attempt at a call, whose messages are bytes. Where the call has failed, `read` throws. */
class Stream {
public:
    /** Returns false once the server has stopped listening. */
    virtual bool write(const std::string &message) = 0;

    /** Ends the requests. */
    virtual void finish() = 0;

    /** Returns false after the last answer, once the status is known to be OK. */
    virtual bool read(std::string &message) = 0;

protected:
    ~Stream() = default;
};

/** A channel whose calls are sent again, unchanged, until they are answered or the patience has run out. */
class Connection {
public:
    explicit Connection(Endpoint endpoint);

    /** Runs the conversation anew for each attempt. If it leaves answers unread, the call is cancelled. */
    void call(const std::string &method, const std::function<void(Stream &)> &conversation);

    /** Gives the calls that follow a few seconds, so that a server that has gone does not hold up the end. */
    void hurry();

private:
    void open();

    Endpoint endpoint_;
    std::shared_ptr<grpc::Channel> channel_;
    uint64_t messages_heard_ = 0;
    bool hurried_ = false;
};

}  // namespace spindrift
