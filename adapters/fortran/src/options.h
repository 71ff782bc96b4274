#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

/** A call's "key=value" strings. */
class Options {
public:
    /** Refuses a key that is repeated, or not among those known. A known key that ends in a dot is a prefix. */
    Options(const char *const *list, const std::vector<std::string> &known);

    std::optional<std::string> text(const std::string &key) const;

    /** Returns a number that is not negative. */
    double number(const std::string &key, double otherwise) const;

    bool flag(const std::string &key) const;

    /** Returns the options whose keys have this prefix, without it. */
    std::map<std::string, std::string> under(const std::string &prefix) const;

private:
    std::map<std::string, std::string> values_;
};

/** Where a server is, and how to be let in. Certificates and key are PEM text, and like the token may be empty. */
struct Endpoint {
    Endpoint(const std::string &host_and_port, const Options &options);

    std::string address;
    std::string authority;
    std::string certificate;
    std::string private_key;
    std::string token;
    bool tls;
    double patience_seconds;
};

}  // namespace spindrift
