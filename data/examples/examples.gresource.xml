<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/examples">
    <file>charge-and-energy.worldsheet</file>
    <file>clock-rates.worldsheet</file>
    <file>convergence.worldsheet</file>
    <file>fixed-mesh.worldsheet</file>
    <file>free-wall.worldsheet</file>
    <file>last-slice.worldsheet</file>
    <file>light-cone.worldsheet</file>
    <file>massive-packet.worldsheet</file>
    <file>orders.worldsheet</file>
    <file>published.worldsheet</file>
    <file>quartic-collision.worldsheet</file>
    <file>refinement.worldsheet</file>
    <file>rigid-limit.worldsheet</file>
    <file>sbp242.worldsheet</file>
    <file>spectrum.worldsheet</file>
    <file>strong-coupling.worldsheet</file>
    <file>traveling-pulse.worldsheet</file>
    <file>unstable.worldsheet</file>
  </gresource>
</gresources>
