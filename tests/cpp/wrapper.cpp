// The C++ wrapper.
#include "../c/check.h"

#include <fileuri.hpp>
#include <unordered_map>
#include <unordered_set>

static const fileuri::converter windows{{"style", "windows"}, {"cwd", R"(C:\home)"}};

static void operations() {
    CHECK(windows.from_path(R"(C:\a b)") == "file:///C:/a%20b" && windows.to_path("file://s/h") == R"(\\s\h)");
    CHECK(windows.from_dir("a") == "a/" && windows.to_dir("a") == R"(a\)");
    CHECK(windows.absolute_uri("a") == "file:///C:/home/a" && windows.cwd() == "file:///C:/home/");
    CHECK(windows.full_path("..") == R"(C:\)" && windows.path_root("C:a") == "C:");
    CHECK(windows.path_kind("C:a") == FILEURI_KIND_DRIVE_RELATIVE && !windows.is_fully_qualified("C:a"));
    CHECK(windows.path_key("A") == windows.uri_key("file:///c%3A/home/a") && windows.is_within("C:/", "a"));
    CHECK(windows.canonical("file:/c|/a") == "file:///C:/a");
    CHECK(windows.resolve("file:///C:/a", "../b") == "file:///C:/b" &&
          windows.relative("file:///C:/a", "file:///C:/b") == "b");
    CHECK(windows.translate({{"style", "mac"}}, R"(a\b)") == ":a:b");
    CHECK(windows.from_path(std::string(5000, ' ')).size() == 15000);
}

static void failures() {
    try {
        windows.from_path("ab*");
        CHECK(!"a bad path was converted");
    } catch (const fileuri::error &error) {
        CHECK(error.code() == std::error_code(FILEURI_ERR_ILLEGAL_CHARACTER, fileuri::category()) &&
              error.offset() == 2);
        CHECK(strstr(error.what(), "at offset 2"));
    }
    std::error_code ec;
    CHECK(windows.to_path({}, ec).empty() && ec.value() == FILEURI_ERR_EMPTY);
    CHECK(ec.message() == fileuri_status_message(FILEURI_ERR_EMPTY));
    CHECK(windows.to_path("a", ec) == "a" && !ec);
    CHECK(!windows.is_within("a", "\xFF", ec) && ec.value() == FILEURI_ERR_INVALID_ENCODING);
    fileuri::converter own;
    own.set("style", std::string_view("mac\0x", 5), ec);
    CHECK(ec.value() == FILEURI_ERR_INVALID_ARGUMENT);
}

static void ownership_and_native_paths() {
    fileuri::converter first{{"style", "posix"}};
    first.omit_authority();
    fileuri::converter second = std::move(first);
    CHECK(second.from_path("/a") == "file:/a" && !first.handle());
    auto path = std::filesystem::current_path() / std::filesystem::path(u"caf\u00E9 \U0001F986.txt");
    std::string uri = first.from_fs_path(path);
    CHECK(uri.find("/caf%C3%A9%20%F0%9F%A6%86.txt") != uri.npos && first.to_fs_path(uri) == path);
}

static void containers() {
    std::unordered_map<std::string, int, fileuri::uri_hash, fileuri::uri_equal> seen(8, fileuri::uri_hash(windows),
                                                                                     fileuri::uri_equal(windows));
    for (const char *uri : {"file:///c%3A/a+b", "file:///C:/A%2Bb", "untitled:1", "untitled:2", "untitled:1"})
        seen[uri]++;
    CHECK(seen.size() == 3 && seen.at("file:/C|/a+b") == 2 && seen.at("untitled:1") == 2);
    std::unordered_set<std::string, fileuri::path_hash, fileuri::path_equal> paths{"a/b", "a/./b/", "a/c"};
    CHECK(paths.size() == 2);
}

static void locations() {
    std::string seen;
    for (const fileuri::location &at : windows.find_locations("file:///C:/w/", std::string("a.c(3,4) .\\b")))
        seen += at.uri + "@" + std::to_string(at.start) + ":" + std::to_string(at.line) + " ";
    CHECK(seen == "file:///C:/w/a.c@0:3 file:///C:/w/b@9:0 ");

    auto is_spaced = [](std::string_view uri) { return uri == "file:///C:/a%20b"; };
    auto confirmed = windows.find_locations("file:///C:/", "in a b:1", is_spaced);
    std::vector<fileuri::location> all(confirmed.begin(), confirmed.end());
    CHECK(all.size() == 1 && all[0].start == 3 && all[0].len == 5);

    fileuri::failure failed;
    auto refused = windows.find_locations(std::string_view("a\0", 2), "a.c:1", {}, failed);
    CHECK(refused.begin() == refused.end() && failed.status() == fileuri::status::nul_byte);
#ifdef __cpp_exceptions
    int caught = 0;
    try {
        windows.find_locations("file:///C:/", "a.c", [](std::string_view) -> bool { throw 7; }).begin();
    } catch (int thrown) {
        caught = thrown;
    }
    CHECK(caught == 7);
#endif
}

int main() {
    locations();
    operations();
    failures();
    ownership_and_native_paths();
    containers();
}
