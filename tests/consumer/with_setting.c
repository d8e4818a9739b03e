/* The README's program with one setting, which can reach every style and dialect. CI measures what it links. */
#include <fileuri.h>
#include <stdio.h>

int main(void) {
    fileuri_converter *converter = fileuri_converter_new();
    fileuri_buffer uri = {0};
    fileuri_status status = fileuri_converter_set(converter, "style", "posix");
    if (status == FILEURI_OK) status = fileuri_from_path(converter, "/tmp/a b.txt", FILEURI_NUL_TERMINATED, &uri);
    puts(status == FILEURI_OK ? uri.data : fileuri_status_message(status));
    fileuri_buffer_free(&uri);
    fileuri_converter_free(converter);
    return status;
}
