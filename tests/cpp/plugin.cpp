// A shared library with the header compiled in. It is built twice for plugin_host.cpp, with two names for its function.
#include <fileuri.hpp>

#ifdef _WIN32
#define PLUGIN_API __declspec(dllexport)
#else
#define PLUGIN_API __attribute__((visibility("default")))
#endif

PLUGIN_API std::error_code PLUGIN_FUNCTION() {
    std::error_code code;
    (void)fileuri::converter().to_path("", code);
    return code;
}
