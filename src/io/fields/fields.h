/* What every file of fields holds, whatever its format: the columns, and their values, which are
 * read a block at a time so that no second copy of the fields is made. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

#define WS_MOST_FIELD_COLUMNS 20

/* Which fields to write, and who watches. */
typedef struct {
    const WsSolution *solution;
    bool raw_slopes;
    const GArray *times; /* if given, these take the place of the slices; see ws_times_check() */
    bool has_one_row;    /* only the slice `row` */
    int row;
    const WsStop *stop;
    /* If given, it is told the part done, from 0 to 1. */
    void (*progress)(double part, void *data);
    void *data;
} WsFields;

typedef struct {
    const char *name, *long_name; /* the same in every language */
    enum {
        WS_SOURCE_FIELD,
        WS_SOURCE_TAU,
        WS_SOURCE_SIGMA
    } source;
    WsField field;
    unsigned traits; /* of the models that have it */
} WsFieldColumn;

static inline bool ws_column_is(const WsFieldColumn *column, WsField field)
{
    return column->source == WS_SOURCE_FIELD && column->field == field;
}

/* In the order of the CSV. Returns how many. */
int ws_field_columns(const WsSolution *solution,
                     const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS]);

/* A level is a slice, or a time. */
int ws_fields_levels(const WsFields *fields);
/* Whether a level lies before the failure of its run, if there is one. */
bool ws_fields_are_valid(const WsFields *fields, int level);
/* For a run that cannot be trusted: "valid", "pilot" or the verdict. */
const char *ws_fields_status(const WsFields *fields, int level);
/* Tells the progress. Fails if it is to stop. */
bool ws_fields_go_on(const WsFields *fields, double part, GError **error);

/* A few whole levels. */
typedef struct {
    const WsFields *fields;
    int first, count;
    int points;   /* of a level */
    int capacity; /* the most levels */
    double *rows; /* at times: where each point reaches its time */
} WsFieldBlock;

/* It stands before the first level. */
WsFieldBlock ws_field_block_new(const WsFields *fields);
void ws_field_block_clear(WsFieldBlock *block);
/* Returns false after the last. */
bool ws_field_block_next(WsFieldBlock *block);
/* Of all levels, the part before the block. */
double ws_field_block_part(const WsFieldBlock *block);
/* `level` counts from the block's first. */
double ws_field_block_value(const WsFieldBlock *block, const WsFieldColumn *column, int level,
                            int point);
/* All of the block's values, level after level. */
void ws_field_block_read(const WsFieldBlock *block, const WsFieldColumn *column, double *values);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsFieldBlock, ws_field_block_clear)
