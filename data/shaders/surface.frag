// The same look as src/plot/relief-raster.c.
in vec3 place;
in vec3 normal;
uniform sampler2D colors;
uniform vec3 lamp;
uniform vec2 lines;
uniform float line_width; // in pixels
out vec4 color;

void main()
{
    vec2 cell = place.xy * lines;
    vec2 pixels_off = abs(cell - round(cell)) / max(fwidth(cell), 1e-6);
    float on_line = max(1.0 - min(pixels_off.x, pixels_off.y) / line_width, 0.0);
    float light = (0.72 + 0.28 * dot(normalize(normal), lamp)) * (1.0 - 0.16 * on_line);

    color = vec4(light * texture(colors, vec2(place.z, 0.5)).rgb, 1.0);
}
