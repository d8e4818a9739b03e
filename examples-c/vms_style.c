/* A path style of your own: VMS-like DISK:[A.B]C.TXT, and [.A.B]C.TXT for a relative path. */
#include <fileuri.h>
#include <stdio.h>
#include <string.h>

#define TRY(call) \
    do { \
        fileuri_status failed = (call); \
        if (failed != FILEURI_OK) return failed; \
    } while (0)

static fileuri_status FILEURI_CALL split(void *context, const char *path, size_t len, fileuri_segments *out,
                                         size_t *error_offset) {
    const char *at = path, *colon = strchr(path, ':');
    (void)context;
    if (colon) { /* An absolute path starts with an empty segment. */
        TRY(fileuri_segments_push(out, "", 0));
        TRY(fileuri_segments_push(out, path, (size_t)(colon - path)));
        at = colon + 1;
    }
    if (*at == '[') {
        at += !colon && at[1] == '.';
        do {
            size_t name_len = strcspn(++at, ".[]:");
            if (name_len == 0) break;
            TRY(*at == '-' && name_len == 1 ? fileuri_segments_push(out, "..", 2)
                                            : fileuri_segments_push(out, at, name_len));
            at += name_len;
        } while (*at == '.');
        *error_offset = (size_t)(at - path);
        if (*at++ != ']') return FILEURI_ERR_ILLEGAL_CHARACTER;
    }
    *error_offset = (size_t)(at - path) + strcspn(at, "[]:");
    return *error_offset < len ? FILEURI_ERR_ILLEGAL_CHARACTER : fileuri_segments_push(out, at, FILEURI_NUL_TERMINATED);
}

/* Appends `before`, and then `name` unless it holds one of the `forbidden` bytes. */
static fileuri_status put(fileuri_buffer *path, const char *before, fileuri_span name, const char *forbidden) {
    for (; *forbidden; forbidden++)
        if (memchr(name.data, *forbidden, name.len)) return FILEURI_ERR_UNREPRESENTABLE;
    TRY(fileuri_buffer_append(path, before, FILEURI_NUL_TERMINATED));
    return fileuri_buffer_append(path, name.data, name.len);
}

static fileuri_status FILEURI_CALL join(void *context, const fileuri_span *segments, size_t count,
                                        fileuri_buffer *path) {
    const fileuri_span nothing = {"", 0}, parent = {"-", 1};
    size_t first = segments[0].len == 0 ? 2 : 0; /* The first folder follows the root and the disk. */
    (void)context;
    if (first > 0) {
        if (segments[1].len == 0) return FILEURI_ERR_UNREPRESENTABLE;
        TRY(put(path, "", segments[1], ".[]:"));
        TRY(put(path, ":", nothing, ""));
    }
    for (size_t at = first; at + 1 < count; at++) {
        bool is_parent = segments[at].len == 2 && !memcmp(segments[at].data, "..", 2);
        if (segments[at].len == 0 || (segments[at].len == 1 && *segments[at].data == '-'))
            return FILEURI_ERR_UNREPRESENTABLE;
        TRY(put(path,
                at > first               ? "."
                : first > 0 || is_parent ? "["
                                         : "[.",
                is_parent ? parent : segments[at], ".[]:"));
    }
    return put(path, count > first + 1 ? "]" : "", count > first ? segments[count - 1] : nothing, "[]:");
}

static void show(const char *input, fileuri_status status, const fileuri_buffer *out) {
    if (status == FILEURI_OK) printf("%s -> %s\n", input, out->data);
    else printf("%s: %s at offset %lu\n", input, fileuri_status_name(status), (unsigned long)out->error_offset);
}

int main(void) {
    static const char *const paths[] = {"DISK:[A.B]C.TXT", "[-.A]C.TXT", "DISK:[A.B"};
    static const char *const uris[] = {"file:///DISK/A/B/C.TXT", "A/C%20D.TXT", "file:///DISK/V1.2/C.TXT"};
    fileuri_buffer out = {0};
    fileuri_converter *vms = fileuri_converter_new();
    TRY(fileuri_converter_register_style(vms, "VMS", split, join, NULL));
    TRY(fileuri_converter_set(vms, "os", "VMS"));
    for (size_t at = 0; at < 3; at++)
        show(paths[at], fileuri_from_path(vms, paths[at], FILEURI_NUL_TERMINATED, &out), &out);
    for (size_t at = 0; at < 3; at++)
        show(uris[at], fileuri_to_path(vms, uris[at], FILEURI_NUL_TERMINATED, &out), &out);
    fileuri_buffer_free(&out);
    fileuri_converter_free(vms);
    return 0;
}
