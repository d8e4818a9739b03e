// An error code means the same in a program and in two shared libraries, all built with hidden visibility.
#include "../c/check.h"

#include <fileuri.hpp>

using fileuri::status;

// From plugin.cpp. Each gives the code for an empty URI.
std::error_code first_plugin_code();
std::error_code second_plugin_code();

int main() {
    const std::error_code own = status::empty;
    for (std::error_code code : {first_plugin_code(), second_plugin_code()}) {
        CHECK(code == status::empty && status::empty == code);
        CHECK(code != status::nul_byte && status::nul_byte != code);
        CHECK(code == own.default_error_condition() && own == code.default_error_condition());
        CHECK(code == first_plugin_code().default_error_condition());
        CHECK(code != make_error_code(status::nul_byte).default_error_condition());
#ifndef __MINGW32__ // Its standard library compares addresses, and a DLL cannot share one.
        CHECK(code == own && code == first_plugin_code() && code.category() == fileuri::category());
#endif
    }

    const std::error_code foreign(FILEURI_ERR_EMPTY, std::generic_category());
    CHECK(foreign != status::empty && foreign != own.default_error_condition());
    CHECK(own != foreign.default_error_condition());
}
