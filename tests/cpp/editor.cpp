// What an editor uses of the C++ wrapper. It is also built with -fno-exceptions -fno-rtti.
#include "../c/check.h"

#include <fileuri.hpp>
#include <map>
#include <unordered_set>

using fileuri::status;

static const fileuri::converter windows{{"style", "windows"}, {"cwd", R"(C:\home)"}};

static bool is(const fileuri::failure &failed, status expected, std::size_t offset) {
    return failed && failed.status() == expected && failed.code() == expected && failed.offset() == offset;
}

static void walking_and_links() {
    CHECK(windows.path_join(R"(C:\a)", "b") == R"(C:\a\b)" && windows.path_relative("C:/a/b", "c:/A/c") == R"(..\c)");
    CHECK(windows.path_parent(R"(C:\a\b)") == R"(C:\a)" && windows.path_name(R"(C:\a\b)") == "b");
    CHECK(windows.uri_join("sftp://h/a", "b#") == "sftp://h/a/b%23" && windows.uri_parent("x:/a/b") == "x:/a/");
    CHECK(windows.uri_name("x:/a%20b") == "a b" && !windows.uri_is_within("x:/a", "x:/a/%2E%2E/b"));
    CHECK(windows.from_link("file:///C:/a.md", "b.c:10") == "file:///C:/b.c#L10");
    CHECK(windows.from_input("", "c#.c(1,2)") == "file:///C:/home/c%23.c#L1,2");
    CHECK(fileuri::converter().real_path("./none") == fileuri::converter().real_path("none"));
}

static void failures_keep_their_offsets() {
    fileuri::failure failed;
    CHECK(windows.from_path("ab*", failed).empty() && is(failed, status::illegal_character, 2));
    CHECK(windows.uri_join("file:///C:/", "abc|", failed).empty() && is(failed, status::illegal_character, 3));
    CHECK(!windows.is_within("a", "abc\xFF", failed) && is(failed, status::invalid_encoding, 3));
    CHECK(!windows.uri_is_within("file:///C:/", {"x:/a\0", 5}, failed) && is(failed, status::nul_byte, 4));
    CHECK(!windows.is_fully_qualified({"ab\0", 3}, failed) && is(failed, status::nul_byte, 2));
    CHECK(!fileuri::split({"a:\0", 3}, failed).scheme && is(failed, status::nul_byte, 2));
    CHECK(windows.to_path("a", failed) == "a" && !failed && !failed.code());

    fileuri::converter own;
    own.set("style", "win", failed);
    CHECK(is(failed, status::invalid_argument, 0) && strstr(failed.message().c_str(), "style"));
    CHECK(strstr(failed.message().c_str(), "windows"));
#ifdef __cpp_exceptions
    try {
        own.set("stlye", "windows");
        CHECK(!"a misspelt setting was taken");
    } catch (const fileuri::error &error) {
        CHECK(error.status() == status::invalid_argument && strstr(error.what(), "stlye"));
    }
#endif
}

static void parts_positions_and_lists() {
    fileuri::uri_parts parts = fileuri::split("file:///a#");
    CHECK(parts.scheme == "file" && parts.host == "" && parts.path == "/a" && !parts.query && parts.fragment == "");
    CHECK(fileuri::read_position("a#L10C5")->column == 5 && !fileuri::read_position("a#top"));
    CHECK(fileuri::write_position("a#x", {10, 5}, fileuri::position_form::letter) == "a#L10C5");

    std::string list = windows.uri_list_write(std::vector<std::string>{"a", "D:/b"});
    CHECK(list == "file:///C:/home/a\r\nfile:///D:/b\r\n");
    auto entries = windows.uri_list_read(list + "https://example.com/");
    CHECK(entries.size() == 3 && entries[1].path == R"(D:\b)" && !entries[1].failed);
    CHECK(entries[2].line == 3 && entries[2].path.empty() && is(entries[2].failed, status::not_file_uri, 0));
    fileuri::failure failed;
    CHECK(windows.uri_list_write({"a", "C:/b*"}, failed).empty() && is(failed, status::illegal_character, 4));
    CHECK(strstr(failed.message().c_str(), "index 1"));
    CHECK(windows.write_uri_list({"a", "D:/b"}) == list && windows.read_uri_list(list).size() == 2);
}

static void copies_are_independent() {
    fileuri::converter copy = windows, assigned;
    copy.set("drive-case", "lower");
    assigned = copy;
    copy = {};
    CHECK(assigned.cwd() == "file:///c:/home/" && windows.cwd() == "file:///C:/home/" && !copy.handle());
}

static void a_hash_sees_later_settings() {
    fileuri::converter late;
    fileuri::uri_hash hash(late);
    late.set("style", "windows");
    CHECK(hash("file:///C:/A") == hash("file:///c%3A/a"));
    { fileuri::converter moved = std::move(late); }
    CHECK(hash("file:///C:/A", "file:///c%3A/a"));
}

static void documents() {
    std::unordered_set<fileuri::document_uri> open;
    std::map<fileuri::document_uri, int> ordered;
    for (const char *uri : {"file:///c%3A/a", "file:///C:/A#L1", "untitled:1", "UNTITLED:1", "untitled:2"}) {
        open.emplace(uri, windows);
        ordered[fileuri::document_uri(uri, windows)]++;
    }
    CHECK(open.size() == 3 && ordered.size() == 3);
    CHECK(open.find(fileuri::document_uri("file:/C|/a", windows))->str() == "file:///c%3A/a");
    fileuri::failure failed;
    CHECK(fileuri::document_uri("a.c", windows, failed) == fileuri::document_uri() && failed);
}

static void other_schemes_and_labels() {
    const fileuri::converter posix{{"style", "posix"}, {"home", "/u"}};
    CHECK(posix.uri_with("untitled:", fileuri::part::path, "a b") == "untitled:a%20b");
    CHECK(posix.uri_part("x:/a?b%20c", fileuri::part::query) == "b c");
    fileuri::failure failed;
    CHECK(posix.uri_part("x:/a%2F", fileuri::part::path, failed).empty() && failed.offset() == 4);
    CHECK(posix.uri_with("x:", fileuri::part::scheme, "ab c", failed).empty() && failed.offset() == 2);
    CHECK(posix.container("jar:file:/a.jar!/b") == "file:///a.jar" && posix.entry("jar:file:/a.jar!/b") == "b");
    CHECK(posix.path_stem("a.c") == "a" && posix.path_extension("a.c") == ".c" && posix.path_normalize("./a") == "a");
    CHECK(posix.display("file:///u/a") == "~/a" && posix.expand_home(posix.fold_home("/u/a")) == "/u/a");
}

int main() {
    other_schemes_and_labels();
    walking_and_links();
    failures_keep_their_offsets();
    parts_positions_and_lists();
    copies_are_independent();
    a_hash_sees_later_settings();
    documents();
}
