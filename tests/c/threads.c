/* Eight threads share one converter, and get the answers that one thread gets. */
#include "check.h"

#include <pthread.h>

enum { THREADS = 8, ROUNDS = 200 };
static const operation operations[] = OPERATIONS;
static const char *const inputs[] = {"/mnt/c/My Documents/caf\xC3\xA9/a long name to fill a register",
                                     "../a",
                                     "/work/x",
                                     "file:///c%3A/A/../b#L1",
                                     "file://wsl$/Ubuntu/etc",
                                     "file://far/a",
                                     ""};

/* Writes all the answers, one after another. The NULL converter is shared too. */
static void answer_all(const fileuri_converter *converter, fileuri_buffer *all) {
    fileuri_buffer out = {0};
    for (size_t at = 0; at < 2 * COUNT(operations) * COUNT(inputs); at++) {
        fileuri_status status = operations[at / 2 % COUNT(operations)](
            at % 2 ? converter : NULL, TEXT_IN(inputs[at / 2 / COUNT(operations)]), &out);
        CHECK(fileuri_buffer_append(all, TEXT_IN(status ? fileuri_status_name(status) : out.data)) == FILEURI_OK);
    }
    fileuri_buffer_free(&out);
}

typedef struct worker {
    pthread_t thread;
    const fileuri_converter *converter;
    fileuri_buffer answers;
} worker;

static void *work(void *argument) {
    worker *self = argument;
    /* With no converter, this is the race for the library's first call. */
    for (int round = 0; round < (self->converter ? ROUNDS : 1); round++) answer_all(self->converter, &self->answers);
    return NULL;
}

static void race(const fileuri_converter *converter) {
    worker workers[THREADS + 1];
    memset(workers, 0, sizeof workers);
    for (int at = 0; at <= THREADS; at++) workers[at].converter = converter;
    for (int at = 0; at < THREADS; at++) CHECK(!pthread_create(&workers[at].thread, NULL, work, &workers[at]));
    for (int at = 0; at < THREADS; at++) CHECK(!pthread_join(workers[at].thread, NULL));
    work(&workers[THREADS]);
    for (int at = 0; at <= THREADS; at++) {
        CHECK(holds(&workers[at].answers, workers[THREADS].answers.data));
        fileuri_buffer_free(&workers[at].answers);
    }
}

int main(void) {
    race(NULL);
    fileuri_converter *converter = converter_with("wsl", "Ubuntu");
    CHECK(fileuri_converter_set(converter, "map", "file:///D:/proj /work") == FILEURI_OK);
    CHECK(fileuri_converter_set(converter, "case", "insensitive") == FILEURI_OK);
    race(converter);
    fileuri_converter_free(converter);
    return 0;
}
