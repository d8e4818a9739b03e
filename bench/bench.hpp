// What the parts of the benchmark share.
#pragma once

#include <fileuri.h>

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

using Texts = std::vector<std::string>;

// One way to do a piece of work.
struct Contender {
    std::string name;
    // Converts all inputs. It keeps the answers only if it is given a list for them.
    std::function<void(const Texts &inputs, Texts *answers)> run;
};

// Makes a contender of `convert(input, give)`, which calls `give` with its answer.
template <class Convert> Contender contender(std::string name, Convert convert) {
    return {std::move(name), [convert](const Texts &inputs, Texts *answers) mutable {
                for (const std::string &input : inputs)
                    convert(input, [answers](const char *answer, std::size_t len) {
                        asm volatile("" : : "r"(answer), "r"(len) : "memory");
                        if (answers) answers->emplace_back(answer, len);
                    });
            }};
}

// paths.cpp
Texts real_paths(std::size_t count);
Texts human_paths(std::size_t count);
Texts on_windows(Texts paths);

// peers.cpp
std::vector<Contender> peers(bool to_uri, bool windows);
Contender memcpy_floor();

// heap.cpp: what `work` does to the heap.
struct HeapUse {
    std::size_t allocations, peak_bytes;
};
HeapUse heap_use(const std::function<void()> &work);

// chart.cpp
struct Bar {
    std::string work, peer;
    double ours_ns, peer_ns;
};
void draw_chart(const std::vector<Bar> &bars, const char *file);
