#include "input.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(bool condition, const char *problem) {
    if (condition) return;
    fprintf(stderr, "fileuri: %s\n", problem);
    exit(1);
}

static void append(fileuri_buffer *to, const char *text, size_t len) {
    require(fileuri_buffer_append(to, text, len) == FILEURI_OK, "out of memory");
}

static int next_byte(input *from) {
    int byte = from->held_count > 0 ? from->held[--from->held_count] : getchar();
    require(byte != EOF || !ferror(stdin), "cannot read standard input");
    return byte;
}

/* UTF-16 shows by its byte-order mark, or by the NUL half of an ASCII character. */
static void detect_encoding(input *from) {
    int first = next_byte(from), second = first == EOF ? EOF : next_byte(from);
    from->big_endian = (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
    from->utf16 = from->big_endian || (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
    from->held[from->held_count++] = second;
    from->held[from->held_count++] = first;
}

/* A byte, or a unit of UTF-16. */
static long next_unit(input *from) {
    long first = next_byte(from), second;
    if (!from->utf16 || first == EOF) return first;
    second = next_byte(from);
    require(second != EOF, "standard input looks like UTF-16 but ends in half a unit; for NUL-separated input, use -0");
    return from->big_endian ? first << 8 | second : second << 8 | first;
}

/* Returns false if there was nothing left to read. */
static bool read_record(input *from, fileuri_buffer *record) {
    long unit;
    fileuri_buffer_free(record);
    append(record, "", 0);
    while ((unit = next_unit(from)) != EOF) {
        uint16_t wide = (uint16_t)unit;
        char narrow = (char)unit;
        if (from->nul_separated ? unit == 0 : unit == '\n' || unit == '\r') return true;
        /* The library refuses what is past its limit, so the rest need not be kept. */
        if (record->len > 2 * (size_t)FILEURI_MAX_URI_LEN) continue;
        append(record, from->utf16 ? (const char *)&wide : &narrow, from->utf16 ? 2 : 1);
    }
    return record->len > 0;
}

bool input_next(input *from, fileuri_buffer *record) {
    if (from->nul_separated) return read_record(from, record);
    if (!from->started) detect_encoding(from);
    from->started = true;
    while (read_record(from, record)) {
        if (from->utf16) {
            fileuri_status status =
                fileuri_utf16_to_wtf8((const uint16_t *)(void *)record->data, record->len / 2, record);
            require(status == FILEURI_OK, fileuri_status_message(status));
        }
        /* Files that were joined together have a byte-order mark on more lines than the first. */
        if (strncmp(record->data, "\xEF\xBB\xBF", 3) == 0)
            memmove(record->data, record->data + 3, (record->len -= 3) + 1);
        if (strspn(record->data, " \t") < record->len) return true;
    }
    return false;
}

void input_all(fileuri_buffer *text) {
    char block[4096];
    size_t len;
    while (text->len <= FILEURI_MAX_LIST_LEN && (len = fread(block, 1, sizeof block, stdin)) > 0)
        append(text, block, len);
    require(!ferror(stdin), "cannot read standard input");
}
