// The same look as src/plot/drawing/relief-raster.c.
in vec3 normal;
in vec2 cell;
in float shade;
uniform sampler2D colors;
uniform vec3 lamp;
uniform float line_width; // in pixels
uniform float line_strength;
out vec4 color;

void main()
{
    vec2 pixels_off = abs(cell - round(cell)) / max(fwidth(cell), 1e-6);
    float on_line = max(1.0 - min(pixels_off.x, pixels_off.y) / line_width, 0.0);
    float light = (0.72 + 0.28 * dot(normalize(normal), lamp)) * (1.0 - line_strength * on_line);

    color = vec4(light * texture(colors, vec2(shade, 0.5)).rgb, 1.0);
}
