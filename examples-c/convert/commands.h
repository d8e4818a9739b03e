/* The converter's commands, each as one call with the same shape. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include <fileuri.h>

/* What a command works with, beside its input. */
typedef struct job {
    fileuri_converter *converter, *target;
    /* The first operand, for a command that takes two. */
    const char *operand;
} job;

typedef enum shape { EACH_INPUT, OPERAND_AND_EACH_INPUT, NO_INPUT, WHOLE_LIST } shape;

typedef fileuri_status (*unary_call)(const fileuri_converter *, const char *, size_t, fileuri_buffer *);
typedef fileuri_status (*question_call)(const fileuri_converter *, const char *, size_t, const char *, size_t, bool *);

typedef struct command {
    const char *name, *help;
    shape shape;
    /* One of these does the work. */
    unary_call plain;
    fileuri_status (*binary)(const fileuri_converter *, const char *, size_t, const char *, size_t, fileuri_buffer *);
    fileuri_status (*adapted)(const job *, const char *, size_t, fileuri_buffer *);
} command;

/* The last has a NULL name. */
extern const command commands[];

/* Runs a command of any shape but WHOLE_LIST on one input. */
fileuri_status command_run(const command *command, const job *job, const char *text, size_t len, fileuri_buffer *out);

#endif
