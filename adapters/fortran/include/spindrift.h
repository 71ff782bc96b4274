/*
 * Couples a model in C or C++ to a component that `spindrift serve` offers.
 *
 * Every call returns a status, and spindrift_message() tells why one failed. Calls reconnect by themselves when the
 * connection breaks, and are applied once. Use a component from one thread at a time. No call keeps a pointer that it
 * is given.
 */
#ifndef SPINDRIFT_H
#define SPINDRIFT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

typedef enum spindrift_status {
    SPINDRIFT_OK = 0,

    /* Refusals, which change nothing. */
    SPINDRIFT_BAD_ARGUMENT = 1,     /* a bad case, grid, field, size, unit, calendar or value */
    SPINDRIFT_OUT_OF_ORDER = 2,     /* a call out of order, or a required field that was not put */
    SPINDRIFT_UNSUPPORTED = 3,      /* something that this component does not do */
    SPINDRIFT_TOO_LARGE = 4,        /* beyond one of the server's limits */
    SPINDRIFT_ACCESS_DENIED = 5,    /* a token, TLS, or a path outside the server's root */
    SPINDRIFT_DAMAGED_SNAPSHOT = 6, /* cut short, altered, or from another grid or calendar */

    SPINDRIFT_UNSTABLE = 7,      /* the model blew up; restore a snapshot */
    SPINDRIFT_INSTANCE_LOST = 8, /* the server no longer has the instance; restore a snapshot */
    SPINDRIFT_UNREACHABLE = 9,   /* no answer within the patience; the call may or may not have been applied */
    SPINDRIFT_STOPPED = 10,      /* the progress function stopped an advance */
    SPINDRIFT_FAULT = 11         /* of the server or of this library */
} spindrift_status;

typedef enum spindrift_surface { SPINDRIFT_SPHERE = 0, SPINDRIFT_PLANE = 1 } spindrift_surface;

typedef enum spindrift_sampling {
    SPINDRIFT_INSTANT = 0,
    SPINDRIFT_MEAN = 1 /* since the last earlier time at which this partner got a mean */
} spindrift_sampling;

/* An instance of a model on a server. */
typedef struct spindrift_component spindrift_component;

/* An exact instant. Answers hold both forms. In a request the date counts unless it is empty. */
typedef struct spindrift_time {
    int64_t seconds; /* since the component's start */
    int32_t nanos;
    char date[52]; /* such as "1990-01-02T06:00" */
} spindrift_time;

/* A field to put, or one of a grid's arrays. */
typedef struct spindrift_array {
    const char *name; /* of a field: its CF standard name or an alias */
    const char *unit; /* NULL for the unit that goes with the name, and for grids */
    const double *values;
    size_t count;
} spindrift_array;

/* A field to get, and the room for it. */
typedef struct spindrift_buffer {
    const char *name;
    const char *unit;
    double *values;
    size_t count;
} spindrift_buffer;

/*
 * Cells, counted along x first, in degrees on the sphere or metres on a plane. The arrays' names choose the form:
 *
 *   x, y                  rectilinear: the centres along each axis. Optional x_bounds, y_bounds: n + 1 edges.
 *   centre_x, centre_y    curvilinear: one for each cell.
 *   corner_x, corner_y    equally many corners for each cell, cell after cell.
 *   node_x, node_y, cell_nodes, cell_start
 *                         a mesh: each cell's nodes in turn; and where each cell begins among them, from 0, with
 *                         their number at the end.
 *
 * Any form may add mask (0 for a cell that takes no part) and north_angle (radians).
 */
typedef struct spindrift_grid {
    spindrift_surface surface;
    size_t nx;           /* the cells along x, or all of them if they have no rows */
    size_t ny;           /* the rows, or 0 */
    int32_t start_index; /* the number of the first node in cell_nodes: 0 or 1 */
    const spindrift_array *arrays;
    size_t array_count;
} spindrift_grid;

typedef struct spindrift_description {
    spindrift_time start;
    spindrift_time time;
    char calendar[32];
    int64_t cells; /* of the component's own grid */
    int64_t steps;
} spindrift_description;

/* An account since the start, in J or kg: sent = received + not_over_ocean; storage_change = received + sources. */
typedef struct spindrift_budget {
    double sent;
    double received;
    double not_over_ocean;
    double storage_change;
    double sources;
    double relative_residual;
} spindrift_budget;

/* Is told the time reached, up to ten times a second and at the end. Returns 0 to go on, and anything else to stop. */
typedef int (*spindrift_progress)(const spindrift_time *reached, void *context);

/* Tells why this thread's last call failed, or is empty. The text lasts until the thread's next call. */
const char *spindrift_message(void);

/*
 * Has the server at HOST:PORT build one component of a case under its root, or joins the instance that has the given
 * name. On failure *component is NULL. The options are NULL, or "key=value" strings that end with NULL:
 *
 *   component    which of the case's components; "ocean" by default
 *   name         lets other programs, or this one after a restart, join the instance
 *   patience     for how many seconds a call goes on trying while the server does not answer; 300 by default
 *   tls          true or false; implied by an authority or a certificate
 *   authority    a PEM file of certificates to trust, in place of the system's
 *   certificate, private_key    PEM files, for mutual TLS
 *   token, token_file           the bearer token, or a file that holds it
 */
spindrift_status spindrift_connect(const char *address, const char *case_file, const char *const *options,
                                   spindrift_component **component);

/*
 * Connects a partner on its own grid. Registering the same again changes nothing. The options:
 *
 *   calendar       the partner's; another than the component's is refused
 *   mapping.FIELD  conservative, second_order, bounded, bilinear or nearest, in place of the field's default
 *   weights_file   weights from this grid to the component's, under the server's root
 *   wind_height, air_height    metres above the sea; 10 and 2 by default
 */
spindrift_status spindrift_register(spindrift_component *component, const char *partner, const spindrift_grid *grid,
                                    const char *const *options);

/* Gives the component's own grid, on which the partner "" puts and gets. Its arrays last as long as the component. */
spindrift_status spindrift_own_grid(spindrift_component *component, spindrift_grid *grid);

/* Hands over fields, all or none. They hold up to `until`, or for the next advance if that is NULL. */
spindrift_status spindrift_put(spindrift_component *component, const char *partner, const spindrift_array *fields,
                               size_t field_count, const spindrift_time *until);

/*
 * Steps to a time. The last three arguments may be NULL. If `progress` stops it, the model halts at the end of a step,
 * `reached` tells where, and the status is SPINDRIFT_STOPPED; advancing to the same time again needs no new put, and
 * ends on the same bits. The progress function must not call this component.
 */
spindrift_status spindrift_advance(spindrift_component *component, const spindrift_time *until,
                                   spindrift_progress progress, void *context, spindrift_time *reached);

/* Fills the buffers, all or none. Where there is no ocean, a state of the sea is NaN. */
spindrift_status spindrift_get(spindrift_component *component, const char *partner, const spindrift_buffer *fields,
                               size_t field_count, spindrift_sampling sampling);

spindrift_status spindrift_describe(spindrift_component *component, spindrift_description *description);

/* Gives the ledger's account of "heat", "water" or "salt". */
spindrift_status spindrift_get_budget(spindrift_component *component, const char *name, spindrift_budget *budget);

/* Gives the hash of the physical state, as 64 hexadecimal digits and a NUL. */
spindrift_status spindrift_state_sha256(spindrift_component *component, char hash[65]);

/* Gives all that later calls depend on, partners included. Release *bytes with free(). */
spindrift_status spindrift_snapshot(spindrift_component *component, void **bytes, size_t *size);

/* Goes to a snapshot, and gives its time unless `time` is NULL. An instance that was lost is built again. */
spindrift_status spindrift_restore(spindrift_component *component, const void *bytes, size_t size,
                                   spindrift_time *time);

/* Ends the instance, for all its partners. The component must still be closed. */
spindrift_status spindrift_finalize(spindrift_component *component);

/* Releases a component, or NULL. An instance without a name ends too, since nobody could join it. */
void spindrift_close(spindrift_component *component);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
