/* A day in the life of an editor on Windows, whose language server runs in WSL. However a file is spelled on its way
 * in, it becomes a URI, and its key finds the one open document. */
#include <fileuri.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A C string, as the two arguments of an input. */
#define TEXT_IN(text) (text), FILEURI_NUL_TERMINATED

typedef struct document {
    fileuri_buffer uri, key;
} document;

/* An editor with many documents would keep them in a hash table by key. */
static document documents[16];
static size_t count;

static const char workspace[] = "file:///C:/work/";
/* One converter for this machine, and one that speaks for the server's. */
static fileuri_converter *local, *server;
/* Buffers keep their storage, so they are made once and used again. */
static fileuri_buffer uri, key, path, name;

static bool succeeds(fileuri_status status) {
    if (status != FILEURI_OK) printf("refused: %s\n", fileuri_status_name(status));
    return status == FILEURI_OK;
}

/* The open document with this URI, or else a new one. */
static document *find_or_open(const char *spelling) {
    if (!succeeds(fileuri_document_key(local, TEXT_IN(spelling), &key))) return NULL;
    for (size_t at = 0; at < count; at++)
        if (documents[at].key.len == key.len && !memcmp(documents[at].key.data, key.data, key.len)) return documents + at;
    if (count == sizeof documents / sizeof *documents) return NULL;
    document *opened = documents + count;
    if (!succeeds(fileuri_buffer_append(&opened->uri, TEXT_IN(spelling)))) return NULL;
    if (!succeeds(fileuri_buffer_append(&opened->key, key.data, key.len))) return NULL;
    count++;
    return opened;
}

/* Puts a name for a tab in `name`: the way from the workspace, or a label for what lies outside. */
static fileuri_status name_for_tab(const char *spelling) {
    bool is_inside;
    fileuri_status status = fileuri_uri_is_within(local, TEXT_IN(workspace), TEXT_IN(spelling), &is_inside);
    if (status != FILEURI_OK || !is_inside) return fileuri_display(local, TEXT_IN(spelling), &name);
    status = fileuri_relative(local, TEXT_IN(workspace), TEXT_IN(spelling), &name);
    if (status != FILEURI_OK) return status;
    return fileuri_display(local, name.data, name.len, &name);
}

/* Says where the editor would read a document that lies in an archive, and which language it would choose. */
static void read_from_archive(const document *shown) {
    if (!succeeds(fileuri_container(local, shown->uri.data, shown->uri.len, &uri))) return;
    if (!succeeds(fileuri_to_path(local, uri.data, uri.len, &path))) return;
    if (!succeeds(fileuri_entry(local, shown->uri.data, shown->uri.len, &name))) return;
    printf("unzip  %s from %s", name.data, path.data);
    if (succeeds(fileuri_path_extension(local, name.data, name.len, &name))) printf(", as %s\n", name.data);
}

/* Shows the document that `uri` names, at its position. */
static void show(void) {
    fileuri_position at;
    const document *shown = find_or_open(uri.data);
    if (!shown || !succeeds(name_for_tab(shown->uri.data))) return;
    if (!succeeds(fileuri_read_position(uri.data, uri.len, &at))) return;
    printf("tab %d, %s, line %d\n", (int)(shown - documents) + 1, name.data, at.line ? (int)at.line : 1);
}

/* The user types a name, or clicks on what a compiler printed. A base that ends in a slash is a directory. */
static void open_input(const char *text) {
    printf("input  %-38s ", text);
    if (succeeds(fileuri_from_input(local, TEXT_IN(workspace), TEXT_IN(text), &uri))) show();
}

/* The user follows a link in a document, which anyone may have written. */
static void follow_link(const document *from, const char *link) {
    printf("link   %-38s ", link);
    if (succeeds(fileuri_from_link(local, from->uri.data, from->uri.len, TEXT_IN(link), &uri))) show();
}

/* A file manager drops files on the window. */
static void drop(const char *text) {
    fileuri_uri_list *list;
    fileuri_uri_list_entry entry;
    if (!succeeds(fileuri_uri_list_read(local, TEXT_IN(text), &list))) return;
    for (size_t at = 0; fileuri_uri_list_get(list, at, &entry) == FILEURI_OK; at++) {
        printf("drop   %-38s ", entry.uri.data);
        if (succeeds(entry.status) && succeeds(fileuri_from_path(local, entry.path.data, entry.path.len, &uri))) show();
    }
    fileuri_uri_list_free(list);
}

/* A new document has no file yet. Its title may hold anything, so the library escapes it. */
static void open_new(const char *title) {
    printf("new    %-38s ", title);
    if (succeeds(fileuri_uri_with(local, TEXT_IN("untitled:"), FILEURI_PART_PATH, TEXT_IN(title), &uri))) show();
}

/* Paths are the meeting point of the two converters. */
static void tell_server(const document *about) {
    if (!succeeds(fileuri_to_path(local, about->uri.data, about->uri.len, &path))) return;
    if (succeeds(fileuri_from_path(server, path.data, path.len, &uri))) printf("send   %s\n", uri.data);
}

static void hear_from_server(const char *its_uri) {
    printf("server %-38s ", its_uri);
    if (!succeeds(fileuri_to_path(server, TEXT_IN(its_uri), &path))) return;
    if (succeeds(fileuri_from_path(local, path.data, path.len, &uri))) show();
}

static void set(fileuri_converter *converter, const char *setting, const char *value) {
    if (fileuri_converter_set(converter, setting, value) == FILEURI_OK) return;
    fprintf(stderr, "%s\n", converter ? fileuri_converter_error(converter) : "out of memory");
    exit(1);
}

int main(void) {
    local = fileuri_converter_new();
    set(local, "style", "windows");
    set(local, "home", "C:\\Users\\me");
    server = fileuri_converter_clone(local);
    set(server, "wsl", "Ubuntu");
    /* Opening a share sends the user's credentials to its host, so no link may name one. */
    set(local, "remote", "refuse");

    drop("file:///c%3A/work/docs/read%20me.md\r\n");
    open_input("src\\c#.c");
    open_input("~/notes.txt");
    open_input("C:\\WORK\\src\\c#.c(10,5)");
    follow_link(&documents[0], "../src/c%23.c#L20");
    follow_link(&documents[0], "https://example.com/guide");
    follow_link(&documents[0], "\\\\stranger\\share\\a.png");
    tell_server(&documents[1]);
    hear_from_server("file:///mnt/c/work/src/c%23.c");
    open_new("To do?");
    open_input("jar:file:/C:/lib/a%20b.jar!/p/A.java");
    open_input("zipfile://c:/LIB/a b.jar::p/A.java#L7");
    read_from_archive(&documents[count - 1]);

    fileuri_buffer *buffers[] = {&uri, &key, &path, &name};
    for (size_t at = 0; at < sizeof buffers / sizeof *buffers; at++) fileuri_buffer_free(buffers[at]);
    for (size_t at = 0; at < count; at++) {
        fileuri_buffer_free(&documents[at].uri);
        fileuri_buffer_free(&documents[at].key);
    }
    fileuri_converter_free(local);
    fileuri_converter_free(server);
    return 0;
}
