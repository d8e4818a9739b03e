/* Assertions that stay on in every build. */
#ifndef CHECK_H
#define CHECK_H

#include <fileuri.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))

/* A C string, as the two arguments of an input. */
#define TEXT_IN(text) (text), FILEURI_NUL_TERMINATED

#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline bool holds(const fileuri_buffer *buffer, const char *text) {
    return buffer->len == strlen(text) && !strcmp(buffer->data, text);
}

/* A converter with one setting. */
static inline fileuri_converter *converter_with(const char *name, const char *value) {
    fileuri_converter *converter = fileuri_converter_new();
    CHECK(fileuri_converter_set(converter, name, value) == FILEURI_OK);
    return converter;
}

typedef fileuri_status (FILEURI_CALL *operation)(const fileuri_converter *, const char *, size_t, fileuri_buffer *);

static inline fileuri_status FILEURI_CALL path_part(const fileuri_converter *with, const char *uri, size_t len,
                                                    fileuri_buffer *out) {
    return fileuri_uri_part(with, uri, len, FILEURI_PART_PATH, out);
}

#define OPERATIONS \
    { \
        fileuri_to_path, fileuri_to_dir, fileuri_uri_key, fileuri_canonical, fileuri_uri_parent, fileuri_uri_name, \
            fileuri_document_key, fileuri_container, fileuri_display, path_part, fileuri_from_path, fileuri_from_dir, \
            fileuri_absolute_uri, fileuri_full_path, fileuri_path_root, fileuri_path_key, fileuri_path_parent, \
            fileuri_path_name, fileuri_path_stem, fileuri_path_normalize, fileuri_expand_home \
    }
/* The first ten of those read URIs. */
#define URI_OPERATIONS 10

typedef fileuri_status (FILEURI_CALL *binary_operation)(const fileuri_converter *, const char *, size_t, const char *,
                                                        size_t, fileuri_buffer *);

static inline fileuri_status FILEURI_CALL with_path(const fileuri_converter *with, const char *uri, size_t len,
                                                    const char *path, size_t path_len, fileuri_buffer *out) {
    return fileuri_uri_with(with, uri, len, FILEURI_PART_PATH, path, path_len, out);
}

#define BINARY_OPERATIONS \
    { \
        fileuri_resolve, fileuri_relative, fileuri_uri_join, fileuri_from_link, fileuri_from_input, fileuri_path_join, \
            fileuri_path_relative, with_path \
    }

#endif
