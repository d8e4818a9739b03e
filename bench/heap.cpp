// Counts heap use by standing in for glibc's malloc and free, which the library's buffers come from.
#include "bench.hpp"

#include <malloc.h>

#include <algorithm>

extern "C" void *__libc_malloc(std::size_t);
extern "C" void __libc_free(void *);

namespace {
bool counting;
std::size_t live;
HeapUse use;
} // namespace

extern "C" void *malloc(std::size_t size) noexcept {
    if (!counting) return __libc_malloc(size);
    void *block = __libc_malloc(size);
    live += malloc_usable_size(block);
    use = {use.allocations + 1, std::max(use.peak_bytes, live)};
    return block;
}

extern "C" void free(void *block) noexcept {
    if (counting) live -= std::min(live, malloc_usable_size(block));
    __libc_free(block);
}

HeapUse heap_use(const std::function<void()> &work) {
    use = {}, live = 0, counting = true;
    work();
    counting = false;
    return use;
}
