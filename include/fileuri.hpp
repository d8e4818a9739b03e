// fileuri for C++17: a thin wrapper over fileuri.h, which documents each operation and setting.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each operation throws fileuri::error, and has an overload with a std::error_code that does not.
#ifndef FILEURI_HPP
#define FILEURI_HPP

#include "fileuri.h"

#include <filesystem>
#include <functional>
#include <initializer_list>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace fileuri {

// The category of error codes whose values are the FILEURI_ERR_ constants.
inline const std::error_category &category() noexcept {
    static const struct : std::error_category {
        const char *name() const noexcept override { return "fileuri"; }
        std::string message(int status) const override { return fileuri_status_message(status); }
    } instance{};
    return instance;
}

class error : public std::system_error {
public:
    error(fileuri_status status, std::size_t offset)
        : std::system_error(status, category(), fileuri_status_name(status) + (" at offset " + std::to_string(offset))),
          offset_(offset) {}

    // The input byte at fault.
    std::size_t offset() const noexcept { return offset_; }

private:
    std::size_t offset_;
};

namespace detail {

// Starts on the stack, so that most calls allocate only their std::string.
struct buffer : fileuri_buffer {
    buffer() noexcept { fileuri_buffer_lend(this, storage, sizeof storage); }
    buffer(const buffer &) = delete;
    buffer &operator=(const buffer &) = delete;
    ~buffer() { fileuri_buffer_free(this); }
    std::string_view view() const noexcept { return {data, len}; }
    alignas(char16_t) char storage[1024];
};

// Puts `status` in `code`. Without a code, a failure throws.
inline void report(fileuri_status status, std::size_t offset, std::error_code *code) {
    if (code) *code = status == FILEURI_OK ? std::error_code() : std::error_code(status, category());
    else if (status != FILEURI_OK) throw error(status, offset);
}

} // namespace detail

// A set of settings. It can be moved, and threads may share one that nobody is setting. One that is
// default-constructed or moved from has the defaults, and holds no memory.
class converter {
    using text = std::string_view;
    using code = std::error_code;

public:
    converter() noexcept = default;

    // fileuri::converter windows{{"style", "windows"}, {"dialect", "vscode"}};
    converter(std::initializer_list<std::pair<text, text>> settings) {
        for (auto [name, value] : settings) set(name, value);
    }

    void set(text name, text value) { detail::report(try_set(name, value), 0, nullptr); }
    void set(text name, text value, code &ec) { detail::report(try_set(name, value), 0, &ec); }
    // Writes file:/a, and not file:///a.
    void omit_authority() { detail::report(fileuri_converter_set(mutable_handle(), "authority", nullptr), 0, nullptr); }

    // For the calls of fileuri.h that have no wrapper. The first may be null, which means the defaults.
    const fileuri_converter *handle() const noexcept { return handle_.get(); }
    fileuri_converter *mutable_handle() {
        if (!handle_) handle_.reset(fileuri_converter_new());
        if (!handle_) throw std::bad_alloc();
        return handle_.get();
    }

#define FILEURI_UNARY(name) \
    std::string name(text input) const { return one(fileuri_##name, input, nullptr); } \
    std::string name(text input, code &ec) const { return one(fileuri_##name, input, &ec); }
    FILEURI_UNARY(from_path)
    FILEURI_UNARY(from_dir)
    FILEURI_UNARY(to_path)
    FILEURI_UNARY(to_dir)
    FILEURI_UNARY(absolute_uri)
    FILEURI_UNARY(full_path)
    FILEURI_UNARY(path_root)
    FILEURI_UNARY(path_key)
    FILEURI_UNARY(uri_key)
    FILEURI_UNARY(canonical)
#undef FILEURI_UNARY

    std::string cwd() const { return run(nullptr, fileuri_cwd); }
    std::string cwd(code &ec) const { return run(&ec, fileuri_cwd); }

    std::string translate(const converter &to, text path) const {
        return run(nullptr, fileuri_translate, to.handle(), path.data(), path.size());
    }
    std::string translate(const converter &to, text path, code &ec) const {
        return run(&ec, fileuri_translate, to.handle(), path.data(), path.size());
    }

    std::string resolve(text base, text reference) const { return two(fileuri_resolve, base, reference, nullptr); }
    std::string resolve(text base, text reference, code &ec) const {
        return two(fileuri_resolve, base, reference, &ec);
    }
    std::string relative(text base, text target) const { return two(fileuri_relative, base, target, nullptr); }
    std::string relative(text base, text target, code &ec) const { return two(fileuri_relative, base, target, &ec); }

    // A FILEURI_KIND_ constant.
    std::int32_t path_kind(text path) const {
        return ask<std::int32_t>(nullptr, fileuri_path_kind, path.data(), path.size());
    }
    std::int32_t path_kind(text path, code &ec) const {
        return ask<std::int32_t>(&ec, fileuri_path_kind, path.data(), path.size());
    }
    bool is_fully_qualified(text path) const {
        return ask<bool>(nullptr, fileuri_is_fully_qualified, path.data(), path.size());
    }
    bool is_fully_qualified(text path, code &ec) const {
        return ask<bool>(&ec, fileuri_is_fully_qualified, path.data(), path.size());
    }
    bool is_within(text directory, text path) const { return within(directory, path, nullptr); }
    bool is_within(text directory, text path, code &ec) const { return within(directory, path, &ec); }

    // The same as from_path and to_path, in this system's own encoding: UTF-16 on Windows.
    std::string from_fs_path(const std::filesystem::path &path) const { return from_native(path, nullptr); }
    std::string from_fs_path(const std::filesystem::path &path, code &ec) const { return from_native(path, &ec); }
    std::filesystem::path to_fs_path(text uri) const { return to_native(uri, nullptr); }
    std::filesystem::path to_fs_path(text uri, code &ec) const { return to_native(uri, &ec); }

private:
    fileuri_status try_set(text name, text value) {
        if (name.find('\0') != text::npos || value.find('\0') != text::npos) return FILEURI_ERR_INVALID_ARGUMENT;
        return fileuri_converter_set(mutable_handle(), std::string(name).c_str(), std::string(value).c_str());
    }

    template <class Function, class... Arguments>
    std::string run(code *ec, Function function, Arguments... arguments) const {
        detail::buffer out;
        fileuri_status status = function(handle(), arguments..., &out);
        detail::report(status, out.error_offset, ec);
        return std::string(out.view());
    }

    template <class Answer, class Function, class... Arguments>
    Answer ask(code *ec, Function function, Arguments... arguments) const {
        Answer answer{};
        detail::report(function(handle(), arguments..., &answer), 0, ec);
        return answer;
    }

    template <class Function> std::string one(Function function, text a, code *ec) const {
        return run(ec, function, a.data(), a.size());
    }
    template <class Function> std::string two(Function function, text a, text b, code *ec) const {
        return run(ec, function, a.data(), a.size(), b.data(), b.size());
    }
    bool within(text a, text b, code *ec) const {
        return ask<bool>(ec, fileuri_is_within, a.data(), a.size(), b.data(), b.size());
    }

#ifdef _WIN32
    std::string from_native(const std::filesystem::path &path, code *ec) const {
        return run(ec, fileuri_from_path_utf16, reinterpret_cast<const std::uint16_t *>(path.c_str()),
                   path.native().size());
    }
    std::filesystem::path to_native(text uri, code *ec) const {
        std::string bytes = one(fileuri_to_path_utf16, uri, ec);
        std::wstring units(bytes.size() / 2, L'\0');
        bytes.copy(reinterpret_cast<char *>(units.data()), bytes.size());
        return units;
    }
#else
    std::string from_native(const std::filesystem::path &path, code *ec) const {
        return one(fileuri_from_path, path.native(), ec);
    }
    std::filesystem::path to_native(text uri, code *ec) const { return one(fileuri_to_path, uri, ec); }
#endif

    struct deleter {
        void operator()(fileuri_converter *handle) const noexcept { fileuri_converter_free(handle); }
    };
    std::unique_ptr<fileuri_converter, deleter> handle_;
};

namespace detail {

// Hashes and compares by key. Text that has no key, such as `untitled:1`, is equal only to itself.
template <bool is_uri> class by_key {
public:
    by_key() noexcept = default;
    // The converter's settings must be final, and it must outlive the container.
    explicit by_key(const converter &with) noexcept : handle_(with.handle()) {}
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
        fileuri_status status = (is_uri ? fileuri_uri_key : fileuri_path_key)(handle_, text.data(), text.size(), &key);
        if (status == FILEURI_ERR_OUT_OF_MEMORY) throw std::bad_alloc();
        return status == FILEURI_OK;
    }

    const fileuri_converter *handle_ = nullptr;
};

} // namespace detail

// std::unordered_map<std::string, document, fileuri::uri_hash, fileuri::uri_equal>
using uri_hash = detail::by_key<true>;
using uri_equal = detail::by_key<true>;
using path_hash = detail::by_key<false>;
using path_equal = detail::by_key<false>;

} // namespace fileuri

#endif
