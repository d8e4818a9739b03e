// fileuri for C++17: a thin wrapper over fileuri.h, which documents each operation and setting.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each operation throws fileuri::error, unless it gets one more argument to report in: a fileuri::failure,
// which keeps the offset, or a std::error_code. Its result is then empty after a failure.
//
//     fileuri::failure failed;
//     std::string path = converter.to_path(uri, failed);
//     if (failed) complain(failed.message(), failed.offset());
//
// The header needs neither exceptions nor RTTI. Without exceptions, what would throw prints its message and
// aborts, as in the standard library: so pass a failure for each input that is not your own.
#ifndef FILEURI_HPP
#define FILEURI_HPP

#include "fileuri.h"

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>
#include <utility>
#include <vector>

namespace fileuri {

// The statuses of fileuri.h. Each compares with a std::error_code. A later release may add more.
enum class status : fileuri_status {
    ok = FILEURI_OK,
    invalid_argument = FILEURI_ERR_INVALID_ARGUMENT,
    out_of_memory = FILEURI_ERR_OUT_OF_MEMORY,
    internal = FILEURI_ERR_INTERNAL,
    too_long = FILEURI_ERR_TOO_LONG,
    empty = FILEURI_ERR_EMPTY,
    nul_byte = FILEURI_ERR_NUL_BYTE,
    invalid_encoding = FILEURI_ERR_INVALID_ENCODING,
    illegal_character = FILEURI_ERR_ILLEGAL_CHARACTER,
    drive_relative = FILEURI_ERR_DRIVE_RELATIVE,
    invalid_host = FILEURI_ERR_INVALID_HOST,
    device_path = FILEURI_ERR_DEVICE_PATH,
    not_file_uri = FILEURI_ERR_NOT_FILE_URI,
    remote_host = FILEURI_ERR_REMOTE_HOST,
    encoded_separator = FILEURI_ERR_ENCODED_SEPARATOR,
    query_or_fragment = FILEURI_ERR_QUERY_OR_FRAGMENT,
    unrepresentable = FILEURI_ERR_UNREPRESENTABLE,
    no_base = FILEURI_ERR_NO_BASE,
    io = FILEURI_ERR_IO,
};

// The category of error codes whose values are the FILEURI_ERR_ constants.
inline const std::error_category &category() noexcept {
    static const struct : std::error_category {
        const char *name() const noexcept override { return "fileuri"; }
        std::string message(int value) const override { return fileuri_status_message(value); }
    } instance{};
    return instance;
}

[[nodiscard]] inline std::error_code make_error_code(status value) noexcept {
    return {static_cast<int>(value), category()};
}

// How a call ended. It is true if the call failed.
class failure {
public:
    failure() noexcept = default;
    failure(fileuri_status value, std::size_t offset, std::string reason = {})
        : value_(value), offset_(offset), reason_(std::move(reason)) {}

    explicit operator bool() const noexcept { return value_ != FILEURI_OK; }
    [[nodiscard]] fileuri::status status() const noexcept { return static_cast<fileuri::status>(value_); }
    [[nodiscard]] std::error_code code() const noexcept {
        return *this ? make_error_code(status()) : std::error_code();
    }
    // The input byte at fault.
    [[nodiscard]] std::size_t offset() const noexcept { return offset_; }
    // For a rejected setting, this names it and says what it takes.
    [[nodiscard]] std::string message() const { return reason_.empty() ? fileuri_status_message(value_) : reason_; }

private:
    fileuri_status value_ = FILEURI_OK;
    std::size_t offset_ = 0;
    std::string reason_;
};

class error : public std::system_error {
public:
    error(fileuri_status value, std::size_t offset, const std::string &reason = {})
        : std::system_error(value, category(),
                            fileuri_status_name(value) + (" at offset " + std::to_string(offset)) +
                                (reason.empty() ? "" : ": " + reason)),
          offset_(offset) {}

    [[nodiscard]] fileuri::status status() const noexcept { return static_cast<fileuri::status>(code().value()); }
    // The input byte at fault.
    std::size_t offset() const noexcept { return offset_; }

private:
    std::size_t offset_;
};

// The parts of a URI, still escaped. They point into it.
struct uri_parts {
    std::optional<std::string_view> scheme, host;
    std::string_view path;
    std::optional<std::string_view> query, fragment;
};

// A line and a column, from 1. A column of 0 means that there is none.
using position = fileuri_position;

// #L10,5 or #L10C5 or #10,5.
enum class position_form : std::int32_t {
    comma = FILEURI_POSITION_COMMA,
    letter = FILEURI_POSITION_LETTER,
    bare = FILEURI_POSITION_BARE,
};

// One line of a text/uri-list. It has either a path or a failure.
struct uri_list_entry {
    std::size_t line;
    std::string uri, path;
    failure failed;
};

namespace detail {

template <class Exception> [[noreturn]] void give_up(const Exception &exception) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    throw exception;
#else
    std::fprintf(stderr, "fileuri: %s\n", exception.what());
    std::abort();
#endif
}

// Where a call reports: in one of the caller's objects, or else by throwing.
class report {
public:
    report() noexcept = default;
    report(failure &target) noexcept : failure_(&target) {}
    report(std::error_code &target) noexcept : code_(&target) {}

    // Returns whether `value` is a success.
    bool operator()(fileuri_status value, std::size_t offset = 0, const char *reason = "") const {
        if (failure_) *failure_ = failure(value, offset, reason);
        else if (code_) *code_ = failure(value, offset).code();
        else if (value != FILEURI_OK) give_up(error(value, offset, reason));
        return value == FILEURI_OK;
    }

private:
    failure *failure_ = nullptr;
    std::error_code *code_ = nullptr;
};

// Starts on the stack, so that most calls allocate only their std::string.
struct buffer : fileuri_buffer {
    buffer() noexcept { fileuri_buffer_lend(this, storage, sizeof storage); }
    buffer(const buffer &) = delete;
    buffer &operator=(const buffer &) = delete;
    ~buffer() { fileuri_buffer_free(this); }
    std::string_view view() const noexcept { return {data, len}; }
    alignas(char16_t) char storage[1024];
};

// The result of a function whose last parameter is a buffer.
template <class Function, class... Arguments> std::string run(report to, Function function, Arguments... arguments) {
    buffer out;
    fileuri_status value = function(arguments..., &out);
    to(value, out.error_offset);
    return std::string(out.view());
}

// A call that answers with a number has no buffer for its offset. So after it fails, `locate` repeats the work on
// each input with one.
template <class Locate>
void report_located(report to, fileuri_status value, Locate locate, const fileuri_converter *handle,
                    std::initializer_list<std::string_view> inputs) {
    buffer out;
    for (std::string_view input : inputs)
        if (value == FILEURI_OK || locate(handle, input.data(), input.size(), &out) == value) break;
    to(value, out.error_offset);
}

inline fileuri_status locate_in_uri(const fileuri_converter *, const char *uri, std::size_t len, fileuri_buffer *out) {
    return fileuri_write_position(uri, len, 1, 0, FILEURI_POSITION_COMMA, out);
}

inline std::optional<std::string_view> part(fileuri_span span) noexcept {
    return span.data ? std::optional(std::string_view(span.data, span.len)) : std::nullopt;
}

template <bool is_uri> class by_key;

} // namespace detail

// Splits a URI of any scheme, without allocating.
[[nodiscard]] inline uri_parts split(std::string_view uri, detail::report to = {}) {
    fileuri_parts parts{};
    detail::report_located(to, fileuri_split(uri.data(), uri.size(), &parts), detail::locate_in_uri, nullptr, {uri});
    return {detail::part(parts.scheme), detail::part(parts.host), {parts.path.data, parts.path.len},
            detail::part(parts.query), detail::part(parts.fragment)};
}

// The position in a URI's fragment, if it has one.
[[nodiscard]] inline std::optional<position> read_position(std::string_view uri, detail::report to = {}) {
    position at{};
    fileuri_status value = fileuri_read_position(uri.data(), uri.size(), &at);
    detail::report_located(to, value, detail::locate_in_uri, nullptr, {uri});
    return at.line ? std::optional(at) : std::nullopt;
}

[[nodiscard]] inline std::string write_position(std::string_view uri, position at,
                                                position_form form = position_form::comma, detail::report to = {}) {
    return detail::run(to, fileuri_write_position, uri.data(), uri.size(), at.line, at.column,
                       static_cast<std::int32_t>(form));
}

// A set of settings. A copy is independent, and threads may share one that nobody is setting. One that is
// default-constructed or moved from has the defaults, and holds no memory.
class converter {
    using text = std::string_view;
    using report = detail::report;
    using owner = std::shared_ptr<fileuri_converter>;

public:
    converter() noexcept = default;

    // fileuri::converter windows{{"style", "windows"}, {"dialect", "vscode"}};
    converter(std::initializer_list<std::pair<text, text>> settings) {
        for (auto [name, value] : settings) set(name, value);
    }

    converter(const converter &other) : owner_(other.handle() ? clone(other.handle()) : nullptr) {}
    converter(converter &&other) noexcept : owner_(other.owner_.exchange(nullptr)) {}
    converter &operator=(const converter &other) { return *this = converter(other); }
    converter &operator=(converter &&other) noexcept {
        delete owner_.exchange(other.owner_.exchange(nullptr));
        return *this;
    }
    ~converter() { delete owner_.load(); }

    void set(text name, text value) { change(name, value, {}); }
    template <class Failure> void set(text name, text value, Failure &failed) { change(name, value, failed); }
    // Writes file:/a, and not file:///a.
    void omit_authority() { report()(fileuri_converter_set(mutable_handle(), "authority", nullptr)); }

    // For the calls of fileuri.h that have no wrapper. The first may be null, which means the defaults.
    const fileuri_converter *handle() const noexcept {
        const owner *current = owner_.load();
        return current ? current->get() : nullptr;
    }
    fileuri_converter *mutable_handle() { return shared().get(); }

    // The form that throws is not [[nodiscard]], since it may be called for its check alone.
#define FILEURI_UNARY(name) \
    std::string name(text input) const { return one(fileuri_##name, input, {}); } \
    template <class Failure> [[nodiscard]] std::string name(text input, Failure &failed) const { \
        return one(fileuri_##name, input, failed); \
    }
#define FILEURI_BINARY(name) \
    std::string name(text base, text input) const { return two(fileuri_##name, base, input, {}); } \
    template <class Failure> [[nodiscard]] std::string name(text base, text input, Failure &failed) const { \
        return two(fileuri_##name, base, input, failed); \
    }
#define FILEURI_QUESTION(Answer, name) \
    [[nodiscard]] Answer name(text path) const { return ask<Answer>(fileuri_##name, path, {}); } \
    template <class Failure> [[nodiscard]] Answer name(text path, Failure &failed) const { \
        return ask<Answer>(fileuri_##name, path, failed); \
    }
#define FILEURI_WITHIN(name, key) \
    [[nodiscard]] bool name(text directory, text input) const { \
        return within(fileuri_##name, fileuri_##key, directory, input, {}); \
    } \
    template <class Failure> [[nodiscard]] bool name(text directory, text input, Failure &failed) const { \
        return within(fileuri_##name, fileuri_##key, directory, input, failed); \
    }
    FILEURI_UNARY(from_path)
    FILEURI_UNARY(from_dir)
    FILEURI_UNARY(to_path)
    FILEURI_UNARY(to_dir)
    FILEURI_UNARY(absolute_uri)
    FILEURI_UNARY(full_path)
    FILEURI_UNARY(real_path)
    FILEURI_UNARY(path_root)
    FILEURI_UNARY(path_parent)
    FILEURI_UNARY(path_name)
    FILEURI_UNARY(path_key)
    FILEURI_UNARY(uri_key)
    FILEURI_UNARY(document_key)
    FILEURI_UNARY(canonical)
    FILEURI_UNARY(uri_parent)
    FILEURI_UNARY(uri_name)
    FILEURI_BINARY(path_join)
    FILEURI_BINARY(path_relative)
    FILEURI_BINARY(uri_join)
    FILEURI_BINARY(resolve)
    FILEURI_BINARY(relative)
    FILEURI_BINARY(from_link)
    FILEURI_BINARY(from_input)
    FILEURI_QUESTION(std::int32_t, path_kind) // A FILEURI_KIND_ constant.
    FILEURI_QUESTION(bool, is_fully_qualified)
    FILEURI_WITHIN(is_within, path_key)
    FILEURI_WITHIN(uri_is_within, document_key)
#undef FILEURI_UNARY
#undef FILEURI_BINARY
#undef FILEURI_QUESTION
#undef FILEURI_WITHIN

    std::string cwd() const { return detail::run({}, fileuri_cwd, handle()); }
    template <class Failure> [[nodiscard]] std::string cwd(Failure &failed) const {
        return detail::run(failed, fileuri_cwd, handle());
    }

    std::string translate(const converter &to, text path) const {
        return detail::run({}, fileuri_translate, handle(), to.handle(), path.data(), path.size());
    }
    template <class Failure>
    [[nodiscard]] std::string translate(const converter &to, text path, Failure &failed) const {
        return detail::run(failed, fileuri_translate, handle(), to.handle(), path.data(), path.size());
    }

    // The same as from_path and to_path, in this system's own encoding: UTF-16 on Windows.
    std::string from_fs_path(const std::filesystem::path &path) const { return from_native(path, {}); }
    template <class Failure>
    [[nodiscard]] std::string from_fs_path(const std::filesystem::path &path, Failure &failed) const {
        return from_native(path, failed);
    }
    std::filesystem::path to_fs_path(text uri) const { return to_native(uri, {}); }
    template <class Failure> [[nodiscard]] std::filesystem::path to_fs_path(text uri, Failure &failed) const {
        return to_native(uri, failed);
    }

    // A bad entry has a failure of its own, and does not fail the call.
    [[nodiscard]] std::vector<uri_list_entry> read_uri_list(text list, report to = {}) const {
        fileuri_uri_list *read = nullptr;
        to(fileuri_uri_list_read(handle(), list.data(), list.size(), &read));
        std::unique_ptr<fileuri_uri_list, void (*)(fileuri_uri_list *)> guard(read, fileuri_uri_list_free);
        std::vector<uri_list_entry> entries;
        for (fileuri_uri_list_entry each; fileuri_uri_list_get(read, entries.size(), &each) == FILEURI_OK;)
            entries.push_back({each.line, std::string(text(each.uri.data, each.uri.len)),
                               std::string(text(each.path.data, each.path.len)), {each.status, each.error_offset}});
        return entries;
    }

    // Takes a range of strings. If one is refused, the message has its index, and the offset is into it.
    template <class Paths = std::initializer_list<text>>
    [[nodiscard]] std::string write_uri_list(const Paths &paths, report to = {}) const {
        std::string list;
        detail::buffer out;
        std::size_t index = 0;
        for (const auto &each : paths) {
            text path = each;
            fileuri_span span{path.data(), path.size()};
            if (fileuri_status value = fileuri_uri_list_write(handle(), &span, 1, nullptr, &out)) {
                std::string reason = "the path at index " + std::to_string(index) + " was refused";
                to(value, out.error_offset, reason.c_str());
                return {};
            }
            list += out.view();
            index++;
        }
        to(FILEURI_OK);
        return list;
    }

private:
    template <bool is_uri> friend class detail::by_key;

    static owner *clone(const fileuri_converter *original) {
        owner made(fileuri_converter_clone(original), fileuri_converter_free);
        if (!made) detail::give_up(std::bad_alloc());
        return new owner(std::move(made));
    }

    // Makes the handle if there is none yet. Threads that share a const converter may race to do that.
    const owner &shared() const {
        if (!owner_.load()) {
            owner *none = nullptr, *made = clone(nullptr);
            if (!owner_.compare_exchange_strong(none, made)) delete made;
        }
        return *owner_.load();
    }

    void change(text name, text value, report to) {
        std::string c_name(name), c_value(value);
        if (name.find('\0') != text::npos || value.find('\0') != text::npos) {
            to(FILEURI_ERR_INVALID_ARGUMENT, 0, (c_name.c_str() + std::string(": a setting holds no NUL")).c_str());
            return;
        }
        fileuri_status result = fileuri_converter_set(mutable_handle(), c_name.c_str(), c_value.c_str());
        to(result, 0, result == FILEURI_OK ? "" : fileuri_converter_error(handle()));
    }

    template <class Function> std::string one(Function function, text a, report to) const {
        return detail::run(to, function, handle(), a.data(), a.size());
    }
    template <class Function> std::string two(Function function, text a, text b, report to) const {
        return detail::run(to, function, handle(), a.data(), a.size(), b.data(), b.size());
    }
    template <class Answer, class Function> Answer ask(Function function, text path, report to) const {
        Answer answer{};
        fileuri_status value = function(handle(), path.data(), path.size(), &answer);
        detail::report_located(to, value, fileuri_path_root, handle(), {path});
        return answer;
    }
    template <class Function, class Key> bool within(Function function, Key key, text a, text b, report to) const {
        bool yes = false;
        fileuri_status value = function(handle(), a.data(), a.size(), b.data(), b.size(), &yes);
        detail::report_located(to, value, key, handle(), {a, b});
        return yes;
    }

#ifdef _WIN32
    std::string from_native(const std::filesystem::path &path, report to) const {
        return detail::run(to, fileuri_from_path_utf16, handle(), reinterpret_cast<const std::uint16_t *>(path.c_str()),
                           path.native().size());
    }
    std::filesystem::path to_native(text uri, report to) const {
        std::string bytes = one(fileuri_to_path_utf16, uri, to);
        std::wstring units(bytes.size() / 2, L'\0');
        bytes.copy(reinterpret_cast<char *>(units.data()), bytes.size());
        return units;
    }
#else
    std::string from_native(const std::filesystem::path &path, report to) const {
        return one(fileuri_from_path, path.native(), to);
    }
    std::filesystem::path to_native(text uri, report to) const { return one(fileuri_to_path, uri, to); }
#endif

    mutable std::atomic<owner *> owner_{nullptr};
};

// The URI of a document, of any scheme. It keeps its spelling, and compares and hashes by its document_key,
// which it computes once. Compare only those that were made with the same settings.
class document_uri {
public:
    document_uri() = default;
    // After a failure it is empty, like a default-constructed one.
    explicit document_uri(std::string_view uri, const converter &with = {}, detail::report to = {}) {
        detail::buffer key;
        fileuri_status value = fileuri_document_key(with.handle(), uri.data(), uri.size(), &key);
        if (!to(value, key.error_offset)) return;
        text_ = uri;
        key_ = key.view();
    }

    [[nodiscard]] const std::string &str() const noexcept { return text_; }
    // Not for storage: its bytes may change between releases.
    [[nodiscard]] const std::string &key() const noexcept { return key_; }

    friend bool operator==(const document_uri &a, const document_uri &b) noexcept { return a.key_ == b.key_; }
    friend bool operator!=(const document_uri &a, const document_uri &b) noexcept { return a.key_ != b.key_; }
    friend bool operator<(const document_uri &a, const document_uri &b) noexcept { return a.key_ < b.key_; }
    friend bool operator>(const document_uri &a, const document_uri &b) noexcept { return a.key_ > b.key_; }
    friend bool operator<=(const document_uri &a, const document_uri &b) noexcept { return a.key_ <= b.key_; }
    friend bool operator>=(const document_uri &a, const document_uri &b) noexcept { return a.key_ >= b.key_; }

private:
    std::string text_, key_;
};

namespace detail {

// Hashes and compares by key. Text that has no key, such as `untitled:1`, is equal only to itself.
template <bool is_uri> class by_key {
public:
    by_key() noexcept = default;
    // Shares the converter's settings, and so sees each later `set`. They must be final before the first element
    // goes into a container.
    explicit by_key(const converter &with) : settings_(with.shared()) {}
    explicit by_key(const converter &&) = delete;

    std::size_t operator()(std::string_view text) const {
        buffer key;
        return std::hash<std::string_view>()(find_key(text, key) ? key.view() : text);
    }

    bool operator()(std::string_view first, std::string_view second) const {
        buffer one, other;
        return first == second || (find_key(first, one) && find_key(second, other) && one.view() == other.view());
    }

private:
    bool find_key(std::string_view text, buffer &key) const {
        auto function = is_uri ? fileuri_uri_key : fileuri_path_key;
        fileuri_status value = function(settings_.get(), text.data(), text.size(), &key);
        if (value == FILEURI_ERR_OUT_OF_MEMORY) give_up(std::bad_alloc());
        return value == FILEURI_OK;
    }

    std::shared_ptr<const fileuri_converter> settings_;
};

} // namespace detail

// std::unordered_map<std::string, document, fileuri::uri_hash, fileuri::uri_equal>
using uri_hash = detail::by_key<true>;
using uri_equal = detail::by_key<true>;
using path_hash = detail::by_key<false>;
using path_equal = detail::by_key<false>;

} // namespace fileuri

namespace std {

template <> struct is_error_code_enum<fileuri::status> : true_type {};

template <> struct hash<fileuri::document_uri> {
    size_t operator()(const fileuri::document_uri &uri) const noexcept { return hash<string>()(uri.key()); }
};

} // namespace std

#endif
