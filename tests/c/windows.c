/* The host style on Windows: real files, and the process's own current directories. */
#include "check.h"

#include <windows.h>

static void a_file_opens_after_the_round_trip(void) {
    wchar_t path[MAX_PATH + 40];
    fileuri_buffer uri = {0}, back = {0};
    CHECK(GetTempPathW(MAX_PATH, path));
    wcscat(path, L"caf\u00E9 \u8CC7\u6599 #1 100%.txt");
    FILE *file = _wfopen(path, L"wb");
    CHECK(file && fputc('x', file) == 'x' && !fclose(file));

    CHECK(fileuri_from_path_utf16(NULL, TEXT_IN((const uint16_t *)path), &uri) == FILEURI_OK);
    CHECK(!strncmp(uri.data, "file:///", 8) && strstr(uri.data, "/caf%C3%A9%20%E8%B3%87%E6%96%99%20%231%20100%25.txt"));
    CHECK(fileuri_to_path_utf16(NULL, uri.data, uri.len, &back) == FILEURI_OK &&
          !wcscmp((const wchar_t *)back.data, path));
    file = _wfopen((const wchar_t *)back.data, L"rb");
    CHECK(file && fgetc(file) == 'x' && !fclose(file) && DeleteFileW(path));
    fileuri_buffer_free(&uri);
    fileuri_buffer_free(&back);
}

static void current_directories(void) {
    fileuri_buffer out = {0};
    fileuri_converter *host = converter_with("style", "host");
    CHECK(SetCurrentDirectoryW(L"C:\\windows") && SetEnvironmentVariableW(L"=Q:", L"Q:\\s\u00E9urces"));
    CHECK(fileuri_cwd(host, &out) == FILEURI_OK && holds(&out, "file:///C:/windows/"));
    CHECK(fileuri_absolute_uri(host, TEXT_IN("a b"), &out) == FILEURI_OK && holds(&out, "file:///C:/windows/a%20b"));
    CHECK(fileuri_full_path(host, TEXT_IN("\\a"), &out) == FILEURI_OK && holds(&out, "C:\\a"));
    CHECK(fileuri_full_path(host, TEXT_IN("c:a"), &out) == FILEURI_OK && holds(&out, "C:\\windows\\a"));
    CHECK(fileuri_full_path(host, TEXT_IN("Q:a"), &out) == FILEURI_OK && holds(&out, "Q:\\s\xC3\xA9urces\\a"));
    CHECK(fileuri_full_path(host, TEXT_IN("R:a"), &out) == FILEURI_OK && holds(&out, "R:\\a"));
    CHECK(fileuri_converter_set(host, "drive-cwd", "Q:\\own") == FILEURI_OK);
    CHECK(fileuri_full_path(host, TEXT_IN("Q:a"), &out) == FILEURI_OK && holds(&out, "Q:\\own\\a"));
    fileuri_buffer_free(&out);
    fileuri_converter_free(host);
}

static void the_machines_own_name_is_local(void) {
    char uri[300] = "file://";
    DWORD len = 256;
    fileuri_buffer out = {0};
    CHECK(GetComputerNameExA(ComputerNameDnsHostname, uri + 7, &len));
    CHECK(fileuri_to_path(NULL, TEXT_IN(strcat(uri, "/C:/a")), &out) == FILEURI_OK && holds(&out, "C:\\a"));
    fileuri_buffer_free(&out);
}

int main(void) {
    CHECK(GetModuleHandleW(L"fileuri.dll"));
    a_file_opens_after_the_round_trip();
    current_directories();
    the_machines_own_name_is_local();
    return 0;
}
