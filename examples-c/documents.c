/* An editor's open documents, in a hash table by key: however a peer spells a file, it finds the one entry. */
#include <fileuri.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BUCKETS = 64 };

typedef struct document {
    struct document *next;
    fileuri_buffer key;
    int number;
} document;

static document *table[BUCKETS];
static int opened;

/* Where the document with this key is, or where it would go. */
static document **place_of(const fileuri_buffer *key) {
    uint32_t hash = 0;
    for (size_t at = 0; at < key->len; at++) hash = hash * 31 + (unsigned char)key->data[at];
    document **place = &table[hash % BUCKETS];
    while (*place && strcmp((*place)->key.data, key->data)) place = &(*place)->next;
    return place;
}

/* The user opens a path. */
static void open_path(const fileuri_converter *converter, const char *path) {
    fileuri_buffer key = {0};
    if (fileuri_path_key(converter, path, FILEURI_NUL_TERMINATED, &key) == FILEURI_OK) {
        document **place = place_of(&key);
        if (!*place && (*place = malloc(sizeof **place))) {
            **place = (document){NULL, key, ++opened};
            key = (fileuri_buffer){0}; /* The document owns it now. */
        }
        if (*place) printf("%s is document %d\n", path, (*place)->number);
    }
    fileuri_buffer_free(&key);
}

/* A language server names a URI. The look-up allocates nothing. */
static void receive(const fileuri_converter *converter, const char *uri) {
    char storage[512];
    fileuri_buffer key;
    fileuri_buffer_lend(&key, storage, sizeof storage);
    const document *found =
        fileuri_uri_key(converter, uri, FILEURI_NUL_TERMINATED, &key) == FILEURI_OK ? *place_of(&key) : NULL;
    if (found) printf("%s is document %d\n", uri, found->number);
    else printf("%s is not open\n", uri);
    fileuri_buffer_free(&key);
}

int main(void) {
    fileuri_converter *converter = fileuri_converter_new();
    if (fileuri_converter_set(converter, "style", "windows") != FILEURI_OK) return 1;
    open_path(converter, "C:\\src\\a+b.c");
    open_path(converter, "\\\\wsl$\\Ubuntu\\etc\\hosts");
    open_path(converter, "\\\\?\\c:\\SRC\\A+B.C");
    receive(converter, "file:///c%3A/src/a+b.c");
    receive(converter, "file:///C:/src/a%2Bb.c#L10");
    receive(converter, "file://wsl.localhost/ubuntu/etc/hosts");
    receive(converter, "untitled:Untitled-1");

    for (size_t at = 0; at < BUCKETS; at++)
        for (document *next, *each = table[at]; each; each = next) {
            next = each->next;
            fileuri_buffer_free(&each->key);
            free(each);
        }
    fileuri_converter_free(converter);
    return 0;
}
