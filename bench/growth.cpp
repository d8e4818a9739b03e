// How time and memory grow with the worst inputs.
#include "bench.hpp"

#include <cstdio>

namespace {

template <auto call>
fileuri_status below_a(const fileuri_converter *with, const char *text, size_t len, fileuri_buffer *out) {
    return call(with, "file:///a/", FILEURI_NUL_TERMINATED, text, len, out);
}

void row(const char *name, Operation operation, Converter with, const std::string &start, const std::string &unit) {
    std::vector<Texts> inputs;
    for (size_t size : {10'000, 100'000, 1'000'000}) {
        std::string text = start;
        while (text.size() < size) text += unit;
        // Each size gets as many bytes in all, so that none has the caches to itself.
        inputs.emplace_back(1'000'000 / size, text);
    }
    std::vector<Work> works;
    std::vector<double> bytes;
    for (const Texts &each : inputs) {
        works.push_back({reused(operation, with), &each});
        answers(works.back().contender, each);
        const Packed packed(each);
        bytes.push_back(heap_use([&] { fresh(operation, with).run(packed, nullptr); }).peak_bytes);
    }
    std::vector<double> ns = measure(works, 31);
    std::printf("| %s | %.1f | %.1f | %.1f | %.1f |\n", name, ns[1] / ns[0], ns[2] / ns[1], bytes[1] / bytes[0],
                bytes[2] / bytes[1]);
}

} // namespace

void growth() {
    std::printf("\n| ten times the input | time, from 10 kB | from 100 kB | memory, from 10 kB | from 100 kB |\n"
                "|---|---|---|---|---|\n");
    Converter posix = converter({{"style", "posix"}}),
              windows = converter({{"style", "windows"}, {"max-length", "2000000"}});
    row("from_path, plain", fileuri_from_path, posix, "/", "abc/");
    row("from_path, all escapes", fileuri_from_path, posix, "/", "%");
    row("to_path, all escapes", fileuri_to_path, windows, "file:///C:/", "%C3%A9");
    row("to_path, all `%`", fileuri_to_path, posix, "file:///", "%");
    row("full_path, all `../`", fileuri_full_path, windows, "C:/", "../");
    row("full_path, all separators", fileuri_full_path, posix, "/", "/");
    row("canonical, all `../`", fileuri_canonical, posix, "file:///", "../");
    row("resolve, all `../`", below_a<fileuri_resolve>, posix, "", "../");
    row("path_key, combining marks", fileuri_path_key, converter({{"style", "posix"}, {"unicode", "canonical"}}),
           "/a", "\u0301\u0323\u0334");
    row("to_path, mapped, all `../`", fileuri_to_path, converter({{"style", "posix"}, {"wsl", "Ubuntu"}}),
           "file:///C:/", "../");
    row("from_link, all `..%2F`", below_a<fileuri_from_link>, posix, "", "..%2F");
    row("from_input, all `a/`", below_a<fileuri_from_input>, posix, "", "a/");
    row("uri_join, all `../`", below_a<fileuri_uri_join>, posix, "", "../");
    row("document_key, all escapes", fileuri_document_key, posix, "sftp://host/", "%41");
}
