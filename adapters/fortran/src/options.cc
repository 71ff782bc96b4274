#include "options.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <locale>
#include <memory>
#include <sstream>

#include "failure.h"

namespace spindrift {
namespace {

constexpr double DEFAULT_PATIENCE_SECONDS = 300;
constexpr size_t LARGEST_FILE = 1 << 24;
const std::string DIGITS = "0123456789";
const std::string LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

bool starts_with(const std::string &text, const std::string &prefix) {
    return text.compare(0, prefix.size(), prefix) == 0;
}

bool contains(const std::string &text, const std::string &part) {
    return text.find(part) != std::string::npos;
}

bool consists_of(const std::string &text, const std::string &characters) {
    return !text.empty() && text.find_first_not_of(characters) == std::string::npos;
}

std::string trimmed(const std::string &text) {
    const char *blanks = " \t\r\n";
    size_t first = text.find_first_not_of(blanks);
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string contents(const std::string &path) {
    auto close = [](std::FILE *open) { std::fclose(open); };
    std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
    std::string bytes;
    for (int byte; file && bytes.size() < LARGEST_FILE && (byte = std::fgetc(file.get())) != EOF;) {
        bytes.push_back(static_cast<char>(byte));
    }
    if (!file || std::ferror(file.get())) {
        refuse("cannot read " + path + " (" + std::strerror(errno) + "); check the path.");
    }
    return bytes;
}

/** Tokens and PEM are ASCII, to which UTF-16 and UTF-32 add only zeros and a byte-order mark. */
std::vector<std::string> lines(const std::string &path) {
    std::string text = contents(path);
    text.erase(std::remove(text.begin(), text.end(), '\0'), text.end());
    text.erase(0, text.find_first_not_of("\xEF\xBB\xBF\xFE\xFF"));
    std::replace(text.begin(), text.end(), '\r', '\n');
    std::vector<std::string> found;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
        if (!trimmed(line).empty()) {
            found.push_back(trimmed(line));
        }
    }
    return found;
}

std::string pem(const std::optional<std::string> &path, const std::string &label, const std::string &kind) {
    if (!path) {
        return "";
    }
    std::string text;
    for (const std::string &line : lines(*path)) {
        text += line + "\n";
    }
    if (!contains(text, label + "-----") || contains(text, "ENCRYPTED PRIVATE") || contains(text, "4,ENCRYPTED")) {
        refuse(*path + " holds no " + kind + " in PEM form; give a file that does.");
    }
    return text;
}

/** No message quotes a token. */
std::string token_of(const Options &options) {
    std::optional<std::string> token = options.text("token");
    std::optional<std::string> file = options.text("token_file");
    if (token && file) {
        refuse("there is both a token and a token_file; give one.");
    }
    if (file) {
        std::vector<std::string> all = lines(*file);
        auto first = std::find_if(all.begin(), all.end(), [](const std::string &line) { return line[0] != '#'; });
        token = first == all.end() ? "" : *first;
    }
    auto is_printable = [](char character) { return character >= '!' && character <= '~'; };
    if (token && (token->empty() || !std::all_of(token->begin(), token->end(), is_printable))) {
        refuse(file.value_or("token") + " holds no token; give printable ASCII with no spaces.");
    }
    return token.value_or("");
}

bool is_host_and_port(const std::string &address) {
    size_t colon = address.rfind(':');
    if (colon == std::string::npos || colon == 0) {
        return false;
    }
    std::string host = address.substr(0, colon);
    std::string port = address.substr(colon + 1);
    bool is_bracketed = host.front() == '[' && host.back() == ']';
    return consists_of(host, LETTERS + DIGITS + (is_bracketed ? "[]:." : "._-")) && consists_of(port, DIGITS) &&
           port.size() <= 5 && std::stoi(port) > 0 && std::stoi(port) < 65536;
}

}  // namespace

Options::Options(const char *const *list, const std::vector<std::string> &known) {
    for (size_t index = 0; list != nullptr && list[index] != nullptr; index++) {
        std::string option = list[index];
        size_t equals = option.find('=');
        if (equals == std::string::npos) {
            refuse("option " + std::to_string(index + 1) + " has no \"=\"; write each as key=value.");
        }
        std::string key = trimmed(option.substr(0, equals));
        auto fits = [&](const std::string &name) { return name.back() == '.' ? starts_with(key, name) : key == name; };
        if (std::none_of(known.begin(), known.end(), fits)) {
            std::string names;
            for (const std::string &name : known) {
                names += (names.empty() ? "" : ", ") + name + (name.back() == '.' ? "FIELD" : "");
            }
            refuse("unknown option \"" + key + "\"; give one of " + names + ".");
        }
        if (!values_.emplace(key, trimmed(option.substr(equals + 1))).second) {
            refuse("the option " + key + " is given twice; give it once.");
        }
    }
}

std::optional<std::string> Options::text(const std::string &key) const {
    auto found = values_.find(key);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

double Options::number(const std::string &key, double otherwise) const {
    std::optional<std::string> given = text(key);
    if (!given) {
        return otherwise;
    }
    std::istringstream stream(*given);
    stream.imbue(std::locale::classic());
    double value = 0;
    if (!(stream >> value) || !stream.eof() || value < 0) {
        refuse(key + " is \"" + *given + "\"; give a number, 0 or more, with no unit.");
    }
    return value;
}

bool Options::flag(const std::string &key) const {
    std::string given = text(key).value_or("false");
    if (given != "true" && given != "false") {
        refuse(key + " is \"" + given + "\"; give true or false.");
    }
    return given == "true";
}

std::map<std::string, std::string> Options::under(const std::string &prefix) const {
    std::map<std::string, std::string> found;
    for (const auto &[key, value] : values_) {
        if (starts_with(key, prefix)) {
            found.emplace(key.substr(prefix.size()), value);
        }
    }
    return found;
}

Endpoint::Endpoint(const std::string &host_and_port, const Options &options)
    : address(host_and_port),
      authority(pem(options.text("authority"), "CERTIFICATE", "certificate")),
      certificate(pem(options.text("certificate"), "CERTIFICATE", "certificate")),
      private_key(pem(options.text("private_key"), "PRIVATE KEY", "unencrypted private key")),
      token(token_of(options)),
      tls(options.flag("tls") || !authority.empty() || !certificate.empty()),
      patience_seconds(options.number("patience", DEFAULT_PATIENCE_SECONDS)) {
    if (!is_host_and_port(address)) {
        refuse("the address is \"" + address + "\"; give HOST:PORT, such as 127.0.0.1:50051.");
    }
    if (certificate.empty() != private_key.empty()) {
        refuse("mutual TLS takes a certificate and its private_key; give both.");
    }
}

}  // namespace spindrift
