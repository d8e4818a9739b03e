// Calling the library, and timing it.
#include "bench.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>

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
    return contender("fileuri", [=](std::string_view input, auto give) {
        if (operation(with.get(), input.data(), input.size(), &out) == FILEURI_OK) give(out.data, out.len);
    });
}

Contender lent(Operation operation, Converter with) {
    return contender("fileuri, lent", [=](std::string_view input, auto give) {
        char storage[1024];
        fileuri_buffer out;
        fileuri_buffer_lend(&out, storage, sizeof storage);
        if (operation(with.get(), input.data(), FILEURI_NUL_TERMINATED, &out) == FILEURI_OK) give(out.data, out.len);
        fileuri_buffer_free(&out);
    });
}

Contender fresh(Operation operation, Converter with) {
    return contender("fileuri, fresh", [=](std::string_view input, auto give) {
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

std::vector<double> measure(const std::vector<Work> &works, int rounds) {
    std::vector<std::vector<double>> times(works.size());
    std::vector<Packed> packed;
    for (const Work &work : works) packed.emplace_back(*work.inputs);
    for (int round = 0; round < rounds; round++)
        for (size_t at = 0; at < works.size(); at++) {
            // The first pass brings back the caches that the contender before has used.
            works[at].contender.run(packed[at], nullptr);
            auto start = std::chrono::steady_clock::now();
            works[at].contender.run(packed[at], nullptr);
            std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
            times[at].push_back(took.count() / works[at].inputs->size());
        }
    std::vector<double> medians;
    for (std::vector<double> &each : times) {
        std::sort(each.begin(), each.end());
        medians.push_back(each[each.size() / 2]);
    }
    return medians;
}
