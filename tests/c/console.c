/* The command shows and reads non-ASCII names rightly on a Windows console, and writes UTF-8 to a pipe.
 * Usage: console.exe PATH_OF_THE_COMMAND */
#include "check.h"

#include <wchar.h>
#include <windows.h>

/* Each letter is one cell wide, and no code page of a console has them all. */
#define NAME L"\u00E9\u0416\u03A9\u0142"
#define ESCAPED_NAME L"%C3%A9%D0%96%CE%A9%C5%82"

static SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
static wchar_t command[MAX_PATH];

/* Runs a program to its end, and returns its exit status. `output` also gets its errors. */
static DWORD run(wchar_t *line, DWORD flags, HANDLE input, HANDLE output) {
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    startup.hStdInput = input;
    startup.hStdOutput = output;
    startup.hStdError = output;
    PROCESS_INFORMATION process;
    DWORD status;
    CHECK(CreateProcessW(NULL, line, NULL, NULL, TRUE, flags, NULL, NULL, &startup, &process));
    if (WaitForSingleObject(process.hProcess, 60000) != WAIT_OBJECT_0) TerminateProcess(process.hProcess, 99);
    CHECK(GetExitCodeProcess(process.hProcess, &status));
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);
    return status;
}

static HANDLE open_console(const wchar_t *name) {
    DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE;
    HANDLE console = CreateFileW(name, GENERIC_READ | GENERIC_WRITE, sharing, &inherited, OPEN_EXISTING, 0, NULL);
    CHECK(console != INVALID_HANDLE_VALUE);
    return console;
}

static DWORD run_command(const wchar_t *arguments, HANDLE output) {
    wchar_t line[2 * MAX_PATH] = L"\"";
    wcscat(line, command);
    wcscat(line, L"\" ");
    wcscat(line, arguments);
    return run(line, 0, open_console(L"CONIN$"), output);
}

/* Whether the command ends with `status`, and leaves `expected` on the screen. */
static bool shows(const wchar_t *arguments, DWORD status, const wchar_t *expected) {
    HANDLE screen = open_console(L"CONOUT$");
    COORD corner = {0, 0};
    wchar_t cells[1024] = {0};
    DWORD count;
    CHECK(FillConsoleOutputCharacterW(screen, L' ', COUNT(cells), corner, &count));
    CHECK(SetConsoleCursorPosition(screen, corner));
    CHECK(run_command(arguments, screen) == status);
    CHECK(ReadConsoleOutputCharacterW(screen, cells, COUNT(cells) - 1, corner, &count));
    return wcsstr(cells, expected) != NULL;
}

static void type(const wchar_t *text) {
    HANDLE keyboard = open_console(L"CONIN$");
    for (; *text; text++) {
        INPUT_RECORD key = {.EventType = KEY_EVENT};
        key.Event.KeyEvent.bKeyDown = TRUE;
        key.Event.KeyEvent.wRepeatCount = 1;
        key.Event.KeyEvent.wVirtualKeyCode = *text == L'\r' ? VK_RETURN : 0;
        key.Event.KeyEvent.uChar.UnicodeChar = *text;
        DWORD count;
        CHECK(WriteConsoleInputW(keyboard, &key, 1, &count));
    }
}

static void a_console_gets_the_names(void) {
    UINT code_page = GetConsoleOutputCP();
    CHECK(shows(L"to-path file:///C:/" ESCAPED_NAME, 0, L"C:\\" NAME));
    CHECK(shows(L"from-path " NAME L"*", 1, L"'" NAME L"*'"));
    CHECK(shows(NAME, 2, L"unknown command '" NAME L"'"));
    type(L"C:\\" NAME L"\r\x1A\r");
    CHECK(shows(L"from-path", 0, L"file:///C:/" ESCAPED_NAME));
    CHECK(GetConsoleOutputCP() == code_page);
}

static void a_pipe_gets_utf8(void) {
    HANDLE reading, writing;
    char bytes[64] = {0};
    DWORD count;
    CHECK(CreatePipe(&reading, &writing, &inherited, 0));
    CHECK(run_command(L"to-path " ESCAPED_NAME, writing) == 0);
    CloseHandle(writing);
    CHECK(ReadFile(reading, bytes, sizeof bytes - 1, &count, NULL));
    CHECK(strcmp(bytes, "\xC3\xA9\xD0\x96\xCE\xA9\xC5\x82\n") == 0);
}

int main(int argc, char **argv) {
    CHECK(argc >= 2);
    /* The test starts itself again, on a console of its own that has no window. */
    if (argc == 2) {
        wchar_t line[4 * MAX_PATH];
        CHECK(wcslen(GetCommandLineW()) < 3 * MAX_PATH);
        wcscpy(line, GetCommandLineW());
        wcscat(line, L" again");
        return (int)run(line, CREATE_NO_WINDOW, NULL, GetStdHandle(STD_ERROR_HANDLE));
    }
    CHECK(MultiByteToWideChar(CP_ACP, 0, argv[1], -1, command, COUNT(command)));
    a_console_gets_the_names();
    a_pipe_gets_utf8();
    return 0;
}
