/* Holds the Windows keys to a file system. It makes a small tree on drive C, opens seeded spellings of its names,
 * and compares the files' identities:
 *
 * - equal keys are one file, and one file has one key;
 * - fileuri_is_within accepts no file outside its directory, and refuses none inside.
 *
 * Usage: windows_files [COUNT]. No spelling is a share. */
#include "check.h"

#include <windows.h>

enum { LONGEST = 600 };

#define TOP L"C:\\fileuri-tree"
#define INSIDE TOP L"\\in"

/* A final backslash marks a folder. Those in INSIDE come first. */
static const wchar_t *const tree[] = {
    L"in\\", L"in\\a", L"in\\sub dir\\", L"in\\sub dir\\b.c", L"in\\\u00E9t\u00E9", L"in\\\u03C3\u0416",
    L"in\\\u00DF", L"in\\ss", L"in\\i", L"in\\null", L"in\\.d\\", L"in\\.d\\a",
    L"in2\\", L"in2\\a", L"a", L"sub dir\\", L"sub dir\\b.c",
};
enum { INSIDE_COUNT = 12, NOT_IN_TREE = COUNT(tree) };

/* Names that the tree has, that it nearly has, and that are devices. */
static const wchar_t *const detours[] = {L"in", L"in2", L"a", L"x", L"sub dir", L"nul", L"NUL:", L"nul. ", L"\u0131", L"..."};

typedef struct identity {
    DWORD volume, high, low;
} identity;

static identity identities[COUNT(tree)];
static char keys[COUNT(tree)][LONGEST];
static unsigned long opened, devices, skipped, faults;

static unsigned pick(unsigned count) {
    static unsigned long long state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(state >> 33) % count;
}

#define ANY(...) ((const wchar_t *[]){__VA_ARGS__})[pick(COUNT(((const wchar_t *[]){__VA_ARGS__})))]

typedef enum found { NOTHING, A_FILE, A_DEVICE } found;

static found open_path(const wchar_t *path, identity *id) {
    BY_HANDLE_FILE_INFORMATION info;
    HANDLE file = CreateFileW(path, 0, 7, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) return NOTHING;
    bool is_file = GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &info);
    if (is_file) *id = (identity){info.dwVolumeSerialNumber, info.nFileIndexHigh, info.nFileIndexLow};
    CloseHandle(file);
    return is_file ? A_FILE : A_DEVICE;
}

static const char *narrow(const wchar_t *path) {
    static fileuri_buffer text;
    CHECK(fileuri_utf16_to_wtf8(TEXT_IN((const uint16_t *)path), &text) == FILEURI_OK);
    return text.data;
}

/* The key, or the empty text for a refusal. */
static const char *key_of(const wchar_t *path) {
    static fileuri_buffer key;
    return fileuri_path_key(NULL, TEXT_IN(narrow(path)), &key) == FILEURI_OK ? key.data : "";
}

static void make_tree(void) {
    CreateDirectoryW(TOP, NULL);
    for (size_t at = 0; at < COUNT(tree); at++) {
        wchar_t path[LONGEST] = TOP L"\\";
        wcscat(path, tree[at]);
        if (path[wcslen(path) - 1] == L'\\') CreateDirectoryW(path, NULL);
        else CloseHandle(CreateFileW(path, GENERIC_WRITE, 0, NULL, OPEN_ALWAYS, 0, NULL));
        CHECK(open_path(path, &identities[at]) == A_FILE);
        strcpy(keys[at], key_of(path));
    }
    CHECK(SetCurrentDirectoryW(INSIDE));
}

/* Appends `names` with other letter case, separators, dots and detours. */
static void respell(const wchar_t *names, bool is_verbatim, wchar_t *path) {
    for (; *names; names++) {
        wchar_t unit[2] = {*names, 0};
        if (*names != L'\\') {
            if (!pick(3)) CharUpperW(unit);
            wcscat(path, unit);
        } else if (is_verbatim && pick(20)) {
            wcscat(path, unit);
        } else {
            wcscat(path, ANY(L"\\", L"\\", L"\\", L"\\", L"/", L"\\\\", L"/\\", L"\\.\\", L".\\", L" \\", L"..\\"));
            if (!pick(8)) wcscat(wcscat(path, detours[pick(COUNT(detours))]), ANY(L"\\..\\", L"/../", L"\\"));
        }
    }
}

static void spell(wchar_t *path) {
    bool is_relative = !pick(3);
    wcscpy(path, is_relative ? ANY(L"..\\", L"C:..\\", L"c:.\\..\\", L"", L"C:", L"1:\\..\\", L"a\\..\\..\\")
                             : ANY(L"C:\\", L"c:/", L"\\", L"/", L"C:\\..\\", L"..\\..\\..\\", L"\\\\?\\C:\\", L"\\??\\C:\\",
                                   L"\\\\.\\C:\\", L"//./c:/", L"//?/C:/", L"\\\\.\\D:\\..\\C:\\"));
    bool is_verbatim = path[0] == L'\\' && path[1] && path[2] == L'?';
    if (!is_relative) respell(L"fileuri-tree\\", is_verbatim, path);
    respell(tree[pick(COUNT(tree))], is_verbatim, path);
    if (!pick(5)) wcscat(path, ANY(L".", L" ", L". .", L"\\.", L"\\..", L"\\", L"\\ "));
    if (!pick(6)) wcscat(wcscat(path, ANY(L"", L"\\", L"\\..\\")), detours[pick(COUNT(detours))]);
}

/* Where Wine 8 is known to differ from Windows. */
static bool wine_differs(const wchar_t *path) {
    /* Wine removes a period from a folder's name that ends in several. Microsoft's "File path formats on Windows
     * systems" removes only a single one, and says that a segment of three periods is a name. */
    for (const wchar_t *dots = wcsstr(path, L".."); dots; dots = wcsstr(dots + 1, L".."))
        if (dots > path && !wcschr(L"\\/:", dots[-1]) && dots[2] && wcschr(L"\\/", dots[2])) return true;
    /* Wine takes dotless i for i. The $UpCase table of NTFS, as mkntfs writes it, keeps them apart. */
    return wcschr(path, L'\u0131') != NULL;
}

static void fault(const char *what, const wchar_t *path) {
    if (faults++ < 20) fprintf(stderr, "%s: %s\n", what, narrow(path));
}

static void check(const wchar_t *path) {
    identity id;
    found kind = open_path(path, &id);
    size_t file = 0, keyed = 0;
    bool is_within = false;
    if (kind == NOTHING) return;
    while (file < NOT_IN_TREE && (kind != A_FILE || memcmp(&id, &identities[file], sizeof id))) file++;
    const char *key = key_of(path);
    while (keyed < NOT_IN_TREE && strcmp(key, keys[keyed])) keyed++;
    fileuri_is_within(NULL, TEXT_IN("C:\\fileuri-tree\\in"), TEXT_IN(narrow(path)), &is_within);

    *(kind == A_FILE ? &opened : &devices) += 1;
    if (keyed != NOT_IN_TREE && keyed != file) fault("equal keys, but two files", path);
    else if (keyed != file) fault("one file, but two keys", path);
    if (is_within && file >= INSIDE_COUNT) fault("is_within accepts a file outside", path);
    else if (!is_within && file < INSIDE_COUNT) fault("is_within refuses a file inside", path);
}

int main(int count, char **arguments) {
    wchar_t path[LONGEST];
    make_tree();
    for (long left = count > 1 ? atol(arguments[1]) : 60000; left > 0; left--) {
        spell(path);
        if (wine_differs(path)) skipped++;
        else check(path);
    }
    printf("%lu spellings opened a file and %lu a device; %lu were left out for Wine; %lu faults\n", opened, devices,
           skipped, faults);
    return faults > 0 || opened < 1000 || devices < 100;
}
