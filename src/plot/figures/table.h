/* Every figure: its constant, its name in flags and documents, its label, the traits that it needs,
 * and its painter, which its own file defines. Whoever includes this defines WS_FIGURE first. */

WS_FIGURE(FIELD, "field", N_("Field map"), WS_ANY_MODEL, ws_field_painter)
WS_FIGURE(SURFACE, "surface", N_("Surface"), WS_ANY_MODEL, ws_surface_painter)
WS_FIGURE(SPACETIME, "spacetime", N_("Field in space-time"), WS_ANY_MODEL, ws_spacetime_painter)
WS_FIGURE(MESH, "mesh", N_("Space-time mesh"), WS_ANY_MODEL, ws_mesh_painter)
WS_FIGURE(MAPPING, "mapping", N_("Grid and its image"), WS_ANY_MODEL, ws_mapping_painter)
WS_FIGURE(TIME_MAP, "time-map", N_("Time map"), WS_ANY_MODEL, ws_time_map_painter)
WS_FIGURE(T_DOT, "t-dot", N_("Clock rate"), WS_ANY_MODEL, ws_t_dot_painter)
WS_FIGURE(TILT, "tilt", N_("Tilt"), WS_ANY_MODEL, ws_tilt_painter)
WS_FIGURE(DRUM, "drum", N_("Membrane"), WS_TRAIT_PLANE, ws_drum_painter)
WS_FIGURE(WARP, "warp", N_("Warped slice"), WS_TRAIT_PLANE, ws_warp_painter)
WS_FIGURE(PLAN, "plan", N_("Membrane from above"), WS_TRAIT_PLANE, ws_plan_painter)
WS_FIGURE(ERROR, "error", N_("Error"), WS_ANY_MODEL, ws_error_painter)
WS_FIGURE(ACTION, "action", N_("Action"), WS_ANY_MODEL, ws_action_painter)
WS_FIGURE(CHARGE, "charge", N_("Noether charge"), WS_ANY_MODEL, ws_charge_painter)
WS_FIGURE(MOMENTUM, "momentum", N_("Momentum"), WS_TRAIT_CURVED_SLICES, ws_momentum_painter)
WS_FIGURE(BOOST, "boost", N_("Boost"), WS_TRAIT_CURVED_SLICES, ws_boost_painter)
WS_FIGURE(DRIFT, "drift", N_("Charge drift"), WS_ANY_MODEL, ws_drift_painter)
WS_FIGURE(ENERGY, "energy", N_("Conventional energy"), WS_ANY_MODEL, ws_energy_painter)
WS_FIGURE(INITIAL, "initial", N_("Initial and boundary data"), WS_ANY_MODEL, ws_initial_painter)
WS_FIGURE(SOLVER, "solver", N_("Solver history"), WS_ANY_MODEL, ws_solver_painter)
WS_FIGURE(WAVE, "wave", N_("Moving wave"), WS_ANY_MODEL, ws_wave_painter)
WS_FIGURE(SLICE, "slice", N_("Current slice"), WS_ANY_MODEL, ws_slice_painter)
WS_FIGURE(PROBE_SPECTRUM, "probe-spectrum", N_("Probe spectrum"), WS_ANY_MODEL,
          ws_probe_spectrum_painter)
WS_FIGURE(PROBE, "probe", N_("Probes"), WS_ANY_MODEL, ws_probe_painter)

/* The figures of studies come last, in the order of WsStudyKind. */
WS_FIGURE(SPECTRUM, "spectrum", N_("Spectrum"), WS_ANY_MODEL, ws_spectrum_painter)
WS_FIGURE(CONVERGENCE, "convergence", N_("Convergence"), WS_ANY_MODEL, ws_convergence_painter)
WS_FIGURE(SWEEP, "sweep", N_("Sweep"), WS_ANY_MODEL, ws_sweep_painter)
WS_FIGURE(FIXED_MESH, "fixed-mesh", N_("Fixed mesh"), WS_ANY_MODEL, ws_fixed_mesh_painter)

#undef WS_FIGURE
