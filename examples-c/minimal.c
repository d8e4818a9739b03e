#include <fileuri.h>
#include <stdio.h>

int main(void) {
    fileuri_buffer uri = {0};
    fileuri_status status = fileuri_from_path(NULL, "/tmp/a b.txt", FILEURI_NUL_TERMINATED, &uri);
    puts(status == FILEURI_OK ? uri.data : fileuri_status_message(status)); /* => file:///tmp/a%20b.txt */
    fileuri_buffer_free(&uri);
    return status;
}
