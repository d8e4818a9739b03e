/* A DLL that needs fileuri and no C runtime. */
#include <fileuri.h>

__declspec(dllexport) fileuri_status plugin_uri(const char *path, fileuri_buffer *uri) {
    fileuri_converter *converter = fileuri_converter_new();
    fileuri_status status = fileuri_converter_set(converter, "dialect", "vscode");
    if (status == FILEURI_OK) status = fileuri_real_path(converter, path, FILEURI_NUL_TERMINATED, uri);
    if (status == FILEURI_OK) status = fileuri_from_path(converter, uri->data, uri->len, uri);
    fileuri_converter_free(converter);
    return status;
}
