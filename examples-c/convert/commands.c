#include "commands.h"

#include <stdio.h>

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

/* Asks `question` about the operand and `text`, after `key` has judged `text`. */
static fileuri_status within(unary_call key, question_call question, const job *job, const char *text, size_t len,
                             fileuri_buffer *out) {
    bool yes;
    fileuri_status status = key(job->converter, text, len, out);
    if (status != FILEURI_OK) return status;
    status = question(job->converter, job->operand, FILEURI_NUL_TERMINATED, text, len, &yes);
    return say(status, yes ? "yes" : "no", out);
}

static fileuri_status is_within(const job *job, const char *path, size_t len, fileuri_buffer *out) {
    return within(fileuri_path_key, fileuri_is_within, job, path, len, out);
}

static fileuri_status uri_is_within(const job *job, const char *uri, size_t len, fileuri_buffer *out) {
    return within(fileuri_document_key, fileuri_uri_is_within, job, uri, len, out);
}

static fileuri_status read_position(const job *job, const char *uri, size_t len, fileuri_buffer *out) {
    fileuri_position at;
    char numbers[32];
    fileuri_status status = fileuri_read_position(uri, len, &at);
    (void)job;
    sprintf(numbers, "%lu:%lu", (unsigned long)at.line, (unsigned long)at.column);
    return say(status, numbers, out);
}

const command commands[] = {
    {"to-uri", "the URI of each path", EACH_INPUT, .plain = fileuri_from_path},
    {"to-path", "the path of each URI", EACH_INPUT, .plain = fileuri_to_path},
    {"from-dir", "as to-uri, for a directory", EACH_INPUT, .plain = fileuri_from_dir},
    {"to-dir", "as to-path, for a directory", EACH_INPUT, .plain = fileuri_to_dir},
    {"absolute-uri", "as to-uri, from the current directory", EACH_INPUT, .plain = fileuri_absolute_uri},
    {"cwd", "the URI of the current directory", NO_INPUT, .adapted = cwd},
    {"translate", "each path in the style that --to-style names", EACH_INPUT, .adapted = translate},
    {"full-path", "each path, absolute and normalised", EACH_INPUT, .plain = fileuri_full_path},
    {"real-path", "each path as the disk has it, with links followed", EACH_INPUT, .plain = fileuri_real_path},
    {"path-root", "the root of each path", EACH_INPUT, .plain = fileuri_path_root},
    {"path-kind", "what each path depends on, as a word", EACH_INPUT, .adapted = kind},
    {"is-fully-qualified", "yes or no", EACH_INPUT, .adapted = is_fully_qualified},
    {"path-parent", "each path without its last name", EACH_INPUT, .plain = fileuri_path_parent},
    {"path-name", "the last name of each path", EACH_INPUT, .plain = fileuri_path_name},
    {"path-join", "each path below the first", OPERAND_AND_EACH_INPUT, .binary = fileuri_path_join},
    {"path-relative", "the way from the first path to each", OPERAND_AND_EACH_INPUT, .binary = fileuri_path_relative},
    {"path-key", "text that is equal for paths of one file", EACH_INPUT, .plain = fileuri_path_key},
    {"uri-key", "the same for file URIs", EACH_INPUT, .plain = fileuri_uri_key},
    {"document-key", "the same for URIs of any scheme", EACH_INPUT, .plain = fileuri_document_key},
    {"is-within", "yes or no: whether each path is in the first", OPERAND_AND_EACH_INPUT, .adapted = is_within},
    {"uri-is-within", "the same for URIs of any scheme", OPERAND_AND_EACH_INPUT, .adapted = uri_is_within},
    {"canonical", "one spelling for each URI", EACH_INPUT, .plain = fileuri_canonical},
    {"resolve", "each reference, resolved against the first URI", OPERAND_AND_EACH_INPUT, .binary = fileuri_resolve},
    {"relative", "each URI, relative to the first", OPERAND_AND_EACH_INPUT, .binary = fileuri_relative},
    {"uri-parent", "the directory above each URI", EACH_INPUT, .plain = fileuri_uri_parent},
    {"uri-name", "the last name of each URI, decoded", EACH_INPUT, .plain = fileuri_uri_name},
    {"uri-join", "the URI of each path below the first, a URI", OPERAND_AND_EACH_INPUT, .binary = fileuri_uri_join},
    {"from-link", "the URI of each link in the first, a URI or ''", OPERAND_AND_EACH_INPUT, .binary = fileuri_from_link},
    {"from-input", "the same for what was typed or printed", OPERAND_AND_EACH_INPUT, .binary = fileuri_from_input},
    {"read-position", "LINE:COLUMN from each URI's fragment, with 0 for none", EACH_INPUT, .adapted = read_position},
    {"read-list", "the paths of the text/uri-list on standard input", WHOLE_LIST, .plain = NULL},
    {.name = NULL},
};

fileuri_status command_run(const command *command, const job *job, const char *text, size_t len, fileuri_buffer *out) {
    if (command->plain) return command->plain(job->converter, text, len, out);
    if (command->binary) return command->binary(job->converter, job->operand, FILEURI_NUL_TERMINATED, text, len, out);
    return command->adapted(job, text, len, out);
}
