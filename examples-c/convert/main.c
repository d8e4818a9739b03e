/* A command-line converter over fileuri. Run it with --help. */
#include "commands.h"
#include "input.h"
#include "system.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ALL_CONVERTED = 0, BAD_INPUT = 1, BAD_USAGE = 2, LONGEST_QUOTE = 300 };

static job the_job;
static char terminator = '\n';
static int outcome = ALL_CONVERTED;

/* Prints a name, and its help in a column that fits 80 characters. */
static void print_entry(const char *dashes, const char *name, const char *help) {
    enum { INDENT = 23, WIDTH = 80 };
    int column = printf("  %s%-*s", dashes, INDENT - 2 - (int)strlen(dashes), name);
    while (*help) {
        int word = (int)strcspn(help, " ");
        if (column + 1 + word >= WIDTH) column = printf("\n%*s", INDENT, "") - 1;
        column += printf(" %.*s", word, help);
        help += word + (help[word] == ' ');
    }
    putchar('\n');
}

static void help(void) {
    const char *name;
    puts("Usage: fileuri COMMAND [OPTION...] [--] [INPUT...]\n\n"
         "Converts each INPUT, or else each line of standard input.\n"
         "A bad input gets a line on standard error, and the others are still converted.\n"
         "The exit status is 0, or 1 after a bad input, or 2 for a bad command line.\n\nCommands:");
    for (const command *each = commands; each->name; each++) print_entry("", each->name, each->help);
    puts("\nOptions:");
    print_entry("--", "NAME VALUE", "a setting from the list below");
    print_entry("--", "to-NAME VALUE", "a setting for the target of translate");
    print_entry("--", "no-authority", "write file:/a, and not file:///a");
    print_entry("-", "0", "inputs and results end in NUL, and not at line ends");
    puts("  --help, --version\n\nSettings. Of a choice of words, the first is the default.");
    for (size_t at = 0; (name = fileuri_setting_name(at)); at++) print_entry("--", name, fileuri_setting_help(name));
}

/* Writes `text` to standard error so that it stays on one line and cannot drive the terminal. */
static void quote(const char *text, size_t len) {
    fputc('\'', stderr);
    for (size_t at = 0; at < len && at < LONGEST_QUOTE; at++) {
        unsigned char byte = (unsigned char)text[at];
        bool is_c1_control = byte == 0xC2 && at + 1 < len && (unsigned char)text[at + 1] < 0xA0;
        if (is_c1_control && (unsigned char)text[at + 1] >= 0x80) fprintf(stderr, "\\u%04X", (unsigned char)text[++at]);
        else if (byte < ' ' || byte == 0x7F) fprintf(stderr, "\\x%02X", byte);
        else fputc(byte, stderr);
    }
    fputs(len > LONGEST_QUOTE ? "...'" : "'", stderr);
}

static void bad_usage(const char *problem, const char *word) {
    fprintf(stderr, "fileuri: %s", problem);
    if (word) fputc(' ', stderr), quote(word, strlen(word));
    fputs("; try --help\n", stderr);
    exit(BAD_USAGE);
}

static void report(fileuri_status status, fileuri_span input, fileuri_span result, size_t offset) {
    if (status == FILEURI_OK) {
        fwrite(result.data, 1, result.len, stdout);
        putchar(terminator);
        return;
    }
    /* Settings that were each accepted may still clash. */
    const char *clash = status == FILEURI_ERR_INVALID_ARGUMENT ? fileuri_converter_error(the_job.converter) : "";
    fputs("fileuri: ", stderr);
    quote(input.data, input.len);
    fprintf(stderr, ": %s at offset %lu: %s\n", fileuri_status_name(status), (unsigned long)offset,
            *clash ? clash : fileuri_status_message(status));
    outcome = BAD_INPUT;
}

static void convert(const command *command, const char *text, size_t len, fileuri_buffer *out) {
    fileuri_status status = command_run(command, &the_job, text, len, out);
    report(status, (fileuri_span){text, len}, (fileuri_span){out->data, out->len}, out->error_offset);
}

static void read_list(fileuri_buffer *text) {
    fileuri_uri_list *list;
    fileuri_uri_list_entry entry;
    input_all(text);
    fileuri_status status = fileuri_uri_list_read(the_job.converter, text->data, text->len, &list);
    if (status != FILEURI_OK) report(status, (fileuri_span){text->data, text->len}, (fileuri_span){NULL, 0}, 0);
    for (size_t at = 0; fileuri_uri_list_get(list, at, &entry) == FILEURI_OK; at++)
        report(entry.status, entry.uri, entry.path, entry.error_offset);
    fileuri_uri_list_free(list);
}

static void set(const char *option, const char *value) {
    bool is_for_target = strncmp(option, "--to-", 5) == 0;
    fileuri_converter *converter = is_for_target ? the_job.target : the_job.converter;
    if (fileuri_converter_set(converter, option + (is_for_target ? 5 : 2), value) != FILEURI_OK)
        bad_usage(fileuri_converter_error(converter), NULL);
}

/* Applies the options, and moves the other words to the front of `words`. Returns their count. */
static int parse(char **words) {
    int count = 0;
    bool has_options = true;
    for (char **word = words + 1; *word; word++) {
        char *text = *word, *equals = strchr(text, '=');
        if (!has_options || text[0] != '-' || !text[1]) words[count++] = text;
        else if (!strcmp(text, "--")) has_options = false;
        else if (!strcmp(text, "-0")) terminator = '\0';
        else if (!strcmp(text, "--help") || !strcmp(text, "-h")) help(), exit(ALL_CONVERTED);
        else if (!strcmp(text, "--version")) puts(fileuri_version()), exit(ALL_CONVERTED);
        else if (!strcmp(text, "--no-authority")) set("--authority", NULL);
        else if (text[1] != '-') bad_usage("unknown option", text);
        else if (equals) *equals = '\0', set(text, equals + 1);
        else if (word[1]) set(text, *++word);
        else bad_usage("no value after", text);
    }
    return count;
}

int main(int argc, char **words) {
    fileuri_buffer record = {0}, out = {0};
    const command *command = commands;
    the_job.converter = fileuri_converter_new();
    the_job.target = fileuri_converter_new();
    if (!the_job.converter || !the_job.target) return fputs("fileuri: out of memory\n", stderr), BAD_INPUT;

    int count = argc > 0 ? parse(words = system_start(words)) : 0, first = 1;
    if (count == 0) bad_usage("no command", NULL);
    while (command->name && strcmp(command->name, words[0])) command++;
    if (!command->name) bad_usage("unknown command", words[0]);
    if (command->shape == OPERAND_AND_EACH_INPUT) {
        if (count < 2) bad_usage("no first operand for", words[0]);
        the_job.operand = words[first++];
    } else if (command->shape != EACH_INPUT && count > 1) {
        bad_usage("this command takes no input such as", words[1]);
    }

    if (command->shape == WHOLE_LIST) {
        read_list(&record);
    } else if (command->shape == NO_INPUT) {
        convert(command, "", 0, &out);
    } else if (first < count) {
        for (int at = first; at < count; at++) convert(command, words[at], strlen(words[at]), &out);
    } else {
        input from = {.nul_separated = terminator == '\0'};
        while (input_next(&from, &record)) convert(command, record.data, record.len, &out);
    }

    fileuri_buffer_free(&record);
    fileuri_buffer_free(&out);
    fileuri_converter_free(the_job.converter);
    fileuri_converter_free(the_job.target);
    if (fflush(stdout) || ferror(stdout))
        return fputs("fileuri: cannot write the results\n", stderr), BAD_INPUT;
    return outcome;
}
