// Measures libfileuri through its C ABI, and prints Markdown tables. Answers are checked before they are
// timed. Rounds are interleaved, and each figure is the best of its rounds: the one least disturbed by
// other work on the machine.
#include "bench.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace {

using Operation = fileuri_status (*)(const fileuri_converter *, const char *, size_t, fileuri_buffer *);
using Converter = std::shared_ptr<fileuri_converter>;
using Settings = std::vector<std::pair<std::string, std::string>>;

void require(bool condition, const std::string &what) {
    if (condition) return;
    std::fprintf(stderr, "wrong answer: %s\n", what.c_str());
    std::exit(1);
}

Converter converter(const Settings &settings) {
    Converter made(fileuri_converter_new(), fileuri_converter_free);
    for (auto &[name, value] : settings) require(!fileuri_converter_set(made.get(), name.c_str(), value.c_str()), name);
    return made;
}

Contender reused(Operation operation, Converter with) {
    static fileuri_buffer out;
    return contender("fileuri", [=](const std::string &input, auto give) {
        if (operation(with.get(), input.data(), input.size(), &out) == FILEURI_OK) give(out.data, out.len);
    });
}

Contender fresh(Operation operation, Converter with) {
    return contender("fileuri, fresh", [=](const std::string &input, auto give) {
        fileuri_buffer out = {};
        if (operation(with.get(), input.data(), input.size(), &out) == FILEURI_OK) give(out.data, out.len);
        fileuri_buffer_free(&out);
    });
}

Texts answers(const Contender &contender, const Texts &inputs) {
    Texts all;
    contender.run(inputs, &all);
    require(all.size() == inputs.size(), contender.name + " refused an input");
    return all;
}

struct Work {
    Contender contender;
    const Texts *inputs;
};

// Nanoseconds per call for each piece of work.
std::vector<double> measure(const std::vector<Work> &works, int rounds) {
    std::vector<double> best(works.size(), 1e18);
    for (int round = 0; round < rounds; round++)
        for (size_t at = 0; at < works.size(); at++) {
            // The first pass brings back the caches that the contender before has used.
            works[at].contender.run(*works[at].inputs, nullptr);
            auto start = std::chrono::steady_clock::now();
            works[at].contender.run(*works[at].inputs, nullptr);
            std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
            best[at] = std::min(best[at], took.count() / works[at].inputs->size());
        }
    return best;
}

Bar race(const std::string &name, const Texts &paths, bool windows, bool to_uri) {
    Converter with = converter({{"style", windows ? "windows" : "posix"}});
    Contender reader = reused(fileuri_to_path, with);
    const Texts uris = answers(reused(fileuri_from_path, with), paths), &inputs = to_uri ? paths : uris;
    Operation operation = to_uri ? fileuri_from_path : fileuri_to_path;
    std::vector<Work> works = {{reused(operation, with), &inputs}, {fresh(operation, with), &inputs}};
    for (const Contender &peer : peers(to_uri, windows)) works.push_back({peer, &inputs});
    for (const Work &work : works) {
        Texts given = answers(work.contender, inputs);
        require((to_uri ? answers(reader, given) : given) == paths, work.contender.name + ", " + name);
    }
    auto allocations = [&](size_t at) {
        return heap_use([&] { works[at].contender.run(inputs, nullptr); }).allocations;
    };
    require(allocations(0) == 0 && allocations(1) == inputs.size(), "the count of allocations");
    works.push_back({memcpy_floor(), &inputs});

    std::vector<double> ns = measure(works, 301);
    size_t best = std::min_element(ns.begin() + 2, ns.end() - 1) - ns.begin();
    std::printf("| %s | %.1f | %.1f | %.1f | ", name.c_str(), ns[0], ns[1], ns.back());
    for (size_t at = 2; at < 7; at++) at + 1 < ns.size() ? std::printf("%.0f | ", ns[at]) : std::printf("- | ");
    std::printf("**%.1f** | %.1f | %.1f |\n", ns[best] / ns[0], ns[best] / ns[1], ns[0] / ns.back());
    return {name, works[best].contender.name, ns[0], ns[best]};
}

void other_operations(const Texts &paths, const std::string &style) {
    auto with = [&](const char *dialect) { return converter({{"style", style}, {"dialect", dialect}}); };
    const Texts uris = answers(reused(fileuri_from_path, with("standard")), paths);
    const Texts keys = answers(reused(fileuri_path_key, with("standard")), paths);
    std::vector<Work> works;
    for (const char *dialect : {"standard", "dart", "perl", "vscode", "node"}) {
        works.push_back({reused(fileuri_from_path, with(dialect)), &paths});
        Texts written = answers(works.back().contender, paths);
        require(answers(reused(fileuri_uri_key, with("standard")), written) == keys, dialect);
    }
    for (const char *dialect : {"dart", "perl"}) works.push_back({reused(fileuri_to_path, with(dialect)), &uris});
    works.push_back({reused(fileuri_full_path, with("standard")), &paths});
    for (size_t at = 5; at < 8; at++) require(answers(works[at].contender, *works[at].inputs) == paths, "a path");
    works.push_back({reused(fileuri_path_key, with("standard")), &paths});
    works.push_back({reused(fileuri_uri_key, with("standard")), &uris});
    std::vector<double> ns = measure(works, 301);
    std::printf("| %s |", style.c_str());
    for (size_t at = 1; at < ns.size(); at++) std::printf(" %.1f |", ns[at] / ns[0]);
    std::printf("\n");
}

fileuri_status resolve_against_root(const fileuri_converter *with, const char *text, size_t len, fileuri_buffer *out) {
    return fileuri_resolve(with, "file:///a/", FILEURI_NUL_TERMINATED, text, len, out);
}

void growth(const char *name, Operation operation, Converter with, const std::string &start, const std::string &unit) {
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
        bytes.push_back(heap_use([&] { fresh(operation, with).run(each, nullptr); }).peak_bytes);
    }
    std::vector<double> ns = measure(works, 31);
    std::printf("| %s | %.1f | %.1f | %.1f | %.1f |\n", name, ns[1] / ns[0], ns[2] / ns[1], bytes[1] / bytes[0],
                bytes[2] / bytes[1]);
}

void many_maps(const Texts &paths) {
    std::vector<Work> works;
    for (int count : {100, 1000}) {
        Settings settings = {{"style", "posix"}, {"map", "file:///C:/usr /usr"}};
        for (int at = 1; at < count; at++)
            settings.push_back({"map", "file:///D:/" + std::to_string(at) + " /usr/" + std::to_string(at)});
        works.push_back({reused(fileuri_from_path, converter(settings)), &paths});
        for (auto &uri : answers(works.back().contender, paths)) require(uri.starts_with("file:///C:/usr/"), uri);
    }
    std::vector<double> ns = measure(works, 31);
    std::printf("\nA mapped from_path takes %.0f ns with 100 entries, and %.0f ns with 1,000.\n", ns[0], ns[1]);
}

} // namespace

int main(int count, char **arguments) {
    const std::pair<std::string, Texts> sets[] = {{"real", real_paths(4000)}, {"human", human_paths(4000)}};
    for (auto &[name, paths] : sets) {
        double bytes = 0;
        for (auto &path : paths) bytes += path.size();
        std::printf("%zu %s paths of %.0f bytes on average.\n", paths.size(), name.c_str(), bytes / paths.size());
    }
    std::printf("\n| ns per call | reused | fresh | memcpy | uriparser | ada | GLib | Qt | url | best peer / reused | "
                "best peer / fresh | reused / memcpy |\n|---|---|---|---|---|---|---|---|---|---|---|---|\n");
    std::vector<Bar> bars;
    for (auto &[name, paths] : sets)
        for (bool windows : {false, true})
            for (bool to_uri : {true, false}) {
                std::string work = name + (windows ? ", Windows" : ", POSIX") + (to_uri ? ", to URI" : ", to path");
                bars.push_back(race(work, windows ? on_windows(paths) : paths, windows, to_uri));
            }
    if (count > 1) draw_chart(bars, arguments[1]);

    std::printf("\n| time / from_path | write dart | write perl | write vscode | write node | read dart | read perl | "
                "full_path | path_key | uri_key |\n|---|---|---|---|---|---|---|---|---|---|\n");
    other_operations(sets[0].second, "posix");
    other_operations(on_windows(sets[0].second), "windows");

    std::printf("\n| ten times the input | time, from 10 kB | from 100 kB | memory, from 10 kB | from 100 kB |\n"
                "|---|---|---|---|---|\n");
    Converter posix = converter({{"style", "posix"}}),
              windows = converter({{"style", "windows"}, {"max-length", "2000000"}});
    growth("from_path, plain", fileuri_from_path, posix, "/", "abc/");
    growth("from_path, all escapes", fileuri_from_path, posix, "/", "%");
    growth("to_path, all escapes", fileuri_to_path, windows, "file:///C:/", "%C3%A9");
    growth("to_path, all `%`", fileuri_to_path, posix, "file:///", "%");
    growth("full_path, all `../`", fileuri_full_path, windows, "C:/", "../");
    growth("full_path, all separators", fileuri_full_path, posix, "/", "/");
    growth("canonical, all `../`", fileuri_canonical, posix, "file:///", "../");
    growth("resolve, all `../`", resolve_against_root, posix, "", "../");
    growth("path_key, combining marks", fileuri_path_key, converter({{"style", "posix"}, {"unicode", "canonical"}}),
           "/a", "\u0301\u0323\u0334");
    growth("to_path, mapped, all `../`", fileuri_to_path, converter({{"style", "posix"}, {"wsl", "Ubuntu"}}),
           "file:///C:/", "../");
    many_maps(sets[0].second);
}
