/* Reading standard input, one record at a time. */
#ifndef INPUT_H
#define INPUT_H

#include <fileuri.h>

/* Start with all zeros, and set `nul_separated` if records end in NUL and not at line ends. */
typedef struct input {
    bool nul_separated;
    /* Whether the first bytes were looked at, and what they showed. */
    bool started, utf16, big_endian;
    int held[3], held_count;
} input;

/* Puts the next record in `record`. Returns false at the end, and exits if it cannot read.
 * NUL-separated records are taken as they are. Lines may end in LF, CRLF or CR and be in UTF-16; a
 * byte-order mark and blank lines are skipped. */
bool input_next(input *from, fileuri_buffer *record);

/* Puts all of standard input in `text`, up to just past the library's limit for a list. */
void input_all(fileuri_buffer *text);

#endif
