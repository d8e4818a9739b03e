/* What Windows needs so that the converter meets the same bytes as elsewhere. */
#ifndef SYSTEM_H
#define SYSTEM_H

#ifdef _WIN32
#include <fcntl.h>
#include <fileuri.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

/* Turns the C library's translation of line ends off, and returns the arguments in WTF-8. Those that `main` got are
 * in a code page, which loses names. */
static inline char **system_start(char **words) {
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (!wide || !(words = calloc((size_t)count + 1, sizeof *words))) exit(1);
    for (int at = 0; at < count; at++) {
        fileuri_buffer word = {0};
        if (fileuri_utf16_to_wtf8((const uint16_t *)wide[at], FILEURI_NUL_TERMINATED, &word) != FILEURI_OK) exit(1);
        words[at] = word.data;
    }
    LocalFree(wide);
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    return words;
}
#else
static inline char **system_start(char **words) { return words; }
#endif

#endif
