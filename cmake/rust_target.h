/* Rust's name for the machine that the C compiler builds for, from the compiler's own macros. So every way of
 * choosing a machine counts: -m32, --target, a toolchain file or a generator's platform. An unknown part is "?".
 * CMake and Meson both read this. */
#if defined(__linux__)
#include <limits.h> /* It names the C library. */
#endif

#if defined(_M_ARM64EC)
#define FILEURI_ARCH "arm64ec"
#elif defined(__x86_64__) || defined(_M_X64)
#define FILEURI_ARCH "x86_64"
#elif defined(__i386__) || defined(_M_IX86)
#define FILEURI_ARCH "i686"
#elif defined(__arm64e__)
#define FILEURI_ARCH "arm64e"
#elif (defined(__AARCH64EL__) && !defined(__ILP32__)) || defined(_M_ARM64)
#define FILEURI_ARCH "aarch64"
#elif defined(__ARMEL__) && __ARM_ARCH >= 7
#define FILEURI_ARCH "armv7"
#elif defined(__ARMEL__) && __ARM_ARCH == 6
#define FILEURI_ARCH "arm"
#elif defined(__riscv) && __riscv_xlen == 64
#define FILEURI_ARCH "riscv64gc"
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define FILEURI_ARCH "powerpc64le"
#elif defined(__s390x__)
#define FILEURI_ARCH "s390x"
#elif defined(__loongarch64)
#define FILEURI_ARCH "loongarch64"
#elif defined(__wasm32__)
#define FILEURI_ARCH "wasm32"
#else
#define FILEURI_ARCH "?"
#endif

#if defined(__ARM_PCS_VFP)
#define FILEURI_ABI "eabihf"
#elif defined(__ARM_EABI__)
#define FILEURI_ABI "eabi"
#elif defined(__x86_64__) && defined(__ILP32__)
#define FILEURI_ABI "x32"
#else
#define FILEURI_ABI ""
#endif

#if defined(__ANDROID__)
#define FILEURI_SYSTEM "linux-android" FILEURI_ABI
#elif defined(__linux__) && defined(__GLIBC__) && !defined(__UCLIBC__)
#define FILEURI_SYSTEM "unknown-linux-gnu" FILEURI_ABI
#elif defined(__linux__) && !defined(__UCLIBC__) && !defined(__OHOS__)
#define FILEURI_SYSTEM "unknown-linux-musl" FILEURI_ABI /* musl has no macro. */
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#define FILEURI_SYSTEM "apple-darwin"
#elif defined(__MINGW32__) && defined(__clang__) && !defined(__x86_64__) && !defined(__i386__)
#define FILEURI_SYSTEM "pc-windows-gnullvm"
#elif defined(__MINGW32__)
#define FILEURI_SYSTEM "pc-windows-gnu"
#elif defined(_MSC_VER)
#define FILEURI_SYSTEM "pc-windows-msvc" /* Also clang, with either style of options. */
#elif defined(__FreeBSD__)
#define FILEURI_SYSTEM "unknown-freebsd"
#elif defined(__EMSCRIPTEN__)
#define FILEURI_SYSTEM "unknown-emscripten"
#elif defined(__wasi__)
#define FILEURI_SYSTEM "wasip1"
#elif defined(__wasm32__)
#define FILEURI_SYSTEM "unknown-unknown"
#else
#define FILEURI_SYSTEM "?"
#endif

#define FILEURI_RUST_TARGET FILEURI_ARCH "-" FILEURI_SYSTEM
