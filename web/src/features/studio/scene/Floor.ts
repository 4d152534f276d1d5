import { Group, Mesh, PlaneGeometry, ShaderMaterial, ShadowMaterial, type Vector3 } from "three";

const radiusMetres = 12;

const vertexShader = /* glsl */ `
  varying vec2 world;
  varying vec2 local;
  void main() {
    world = (modelMatrix * vec4(position, 1.0)).xz;
    local = position.xz;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  varying vec2 world;
  varying vec2 local;

  // Lines one pixel wide at any distance, which fade before they crowd into moiré.
  float lines(float spacing) {
    vec2 cell = world / spacing;
    vec2 perPixel = fwidth(cell);
    vec2 pixelsAway = abs(fract(cell - 0.5) - 0.5) / perPixel;
    vec2 strength = (1.0 - min(pixelsAway, 1.0)) * (1.0 - smoothstep(0.08, 0.35, perPixel));
    return max(strength.x, strength.y);
  }

  void main() {
    float away = length(local) / ${radiusMetres}.0;
    vec3 pool = mix(vec3(0.17, 0.19, 0.23), vec3(0.10, 0.115, 0.14), smoothstep(0.0, 0.4, away));
    float grid = max(0.13 * lines(1.0), 0.04 * lines(0.25));
    gl_FragColor = vec4(pool + grid, 1.0 - smoothstep(0.2, 1.0, away));
  }`;

/** A pool of light that travels with the performer, over a grid of metres and quarters that stays put. */
export class Floor extends Group {
  constructor() {
    super();
    const plane = new PlaneGeometry(2 * radiusMetres, 2 * radiusMetres).rotateX(-Math.PI / 2);
    // Drawn first and without depth, so that a foot which sinks into the floor is seen to.
    const grid = new Mesh(
      plane,
      new ShaderMaterial({ vertexShader, fragmentShader, transparent: true, depthWrite: false }),
    );
    const shadow = new Mesh(plane, new ShadowMaterial({ opacity: 0.45, depthWrite: false }));
    shadow.receiveShadow = true;
    grid.renderOrder = -2;
    shadow.renderOrder = -1;
    this.add(grid, shadow);
  }

  centreUnder({ x, z }: Vector3) {
    this.position.set(x, 0, z);
  }
}
