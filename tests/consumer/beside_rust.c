/* fileuri and another Rust library, in one program. */
#include <fileuri.h>
#include <stdio.h>

bool other_library_recovers(void);

int main(void) {
    fileuri_buffer uri = {0};
    if (fileuri_from_path(NULL, "/tmp/a b.txt", FILEURI_NUL_TERMINATED, &uri) != FILEURI_OK) return 1;
    puts(uri.data);
    fileuri_buffer_free(&uri);
    return !other_library_recovers();
}
