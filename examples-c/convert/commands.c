#include "commands.h"

/* Gives `word` as the result if `status` is a success. */
static fileuri_status say(fileuri_status status, const char *word, fileuri_buffer *out) {
    fileuri_buffer_free(out);
    return status != FILEURI_OK ? status : fileuri_buffer_append(out, word, FILEURI_NUL_TERMINATED);
}

static fileuri_status cwd(const job *job, const char *text, size_t len, fileuri_buffer *out) {
    (void)text, (void)len;
    return fileuri_cwd(job->converter, out);
}

static fileuri_status translate(const job *job, const char *path, size_t len, fileuri_buffer *out) {
    return fileuri_translate(job->converter, job->target, path, len, out);
}

/* The calls that answer with a number give no offset, so `fileuri_path_root` judges the path first. */
static fileuri_status kind(const job *job, const char *path, size_t len, fileuri_buffer *out) {
    static const char *const names[] = {"relative", "absolute", "rooted",       "drive-relative",
                                        "unc",      "device",   "legacy-device"};
    int32_t kind;
    fileuri_status status = fileuri_path_root(job->converter, path, len, out);
    if (status != FILEURI_OK) return status;
    status = fileuri_path_kind(job->converter, path, len, &kind);
    return say(status, kind <= FILEURI_KIND_LEGACY_DEVICE ? names[kind] : "other", out);
}

static fileuri_status is_fully_qualified(const job *job, const char *path, size_t len, fileuri_buffer *out) {
    bool yes;
    fileuri_status status = fileuri_path_root(job->converter, path, len, out);
    if (status != FILEURI_OK) return status;
    status = fileuri_is_fully_qualified(job->converter, path, len, &yes);
    return say(status, yes ? "yes" : "no", out);
}

static fileuri_status is_within(const job *job, const char *path, size_t len, fileuri_buffer *out) {
    bool yes;
    fileuri_status status = fileuri_path_key(job->converter, path, len, out);
    if (status != FILEURI_OK) return status;
    status = fileuri_is_within(job->converter, job->operand, FILEURI_NUL_TERMINATED, path, len, &yes);
    return say(status, yes ? "yes" : "no", out);
}

static fileuri_status resolve(const job *job, const char *reference, size_t len, fileuri_buffer *out) {
    return fileuri_resolve(job->converter, job->operand, FILEURI_NUL_TERMINATED, reference, len, out);
}

static fileuri_status relative(const job *job, const char *target, size_t len, fileuri_buffer *out) {
    return fileuri_relative(job->converter, job->operand, FILEURI_NUL_TERMINATED, target, len, out);
}

const command commands[] = {
    {"to-uri", "the URI of each path", EACH_INPUT, fileuri_from_path, NULL},
    {"to-path", "the path of each URI", EACH_INPUT, fileuri_to_path, NULL},
    {"from-dir", "as to-uri, for a directory", EACH_INPUT, fileuri_from_dir, NULL},
    {"to-dir", "as to-path, for a directory", EACH_INPUT, fileuri_to_dir, NULL},
    {"absolute-uri", "as to-uri, from the current directory", EACH_INPUT, fileuri_absolute_uri, NULL},
    {"cwd", "the URI of the current directory", NO_INPUT, NULL, cwd},
    {"translate", "each path in the style that --to-style names", EACH_INPUT, NULL, translate},
    {"full-path", "each path, absolute and normalised", EACH_INPUT, fileuri_full_path, NULL},
    {"path-root", "the root of each path", EACH_INPUT, fileuri_path_root, NULL},
    {"path-kind", "relative, absolute, rooted, drive-relative, unc, device or legacy-device", EACH_INPUT, NULL, kind},
    {"is-fully-qualified", "yes or no", EACH_INPUT, NULL, is_fully_qualified},
    {"path-key", "text that is equal for paths of one file", EACH_INPUT, fileuri_path_key, NULL},
    {"uri-key", "the same for URIs", EACH_INPUT, fileuri_uri_key, NULL},
    {"is-within", "yes or no: whether each path is in the first, a directory", OPERAND_AND_EACH_INPUT, NULL, is_within},
    {"canonical", "one spelling for each URI", EACH_INPUT, fileuri_canonical, NULL},
    {"resolve", "each reference, resolved against the first URI", OPERAND_AND_EACH_INPUT, NULL, resolve},
    {"relative", "each URI, relative to the first", OPERAND_AND_EACH_INPUT, NULL, relative},
    {"read-list", "the paths of the text/uri-list on standard input", WHOLE_LIST, NULL, NULL},
    {NULL, NULL, NO_INPUT, NULL, NULL},
};
