/* A program may have functions under the names of Rust's helpers: the static library brings no rivals. */
#include <fileuri.h>

int main(void) {
    fileuri_buffer path = {0};
    fileuri_status status = fileuri_real_path(NULL, ".", FILEURI_NUL_TERMINATED, &path);
    fileuri_buffer_free(&path);
    return status;
}

double lgamma_r(double value, int *sign) {
    *sign = 1;
    return value;
}
