import {
  type BufferGeometry,
  type MeshStandardMaterial,
  type Object3D,
  Scene,
  type SkinnedMesh,
  WebGLRenderer,
} from "three";
import { StandIn } from "../../character/StandIn";
import { useWorn } from "../../character/worn";
import { hips, positionOf } from "../../motion/motion";
import type { Studio } from "../state";
import { Bones } from "./Bones";
import { CameraMarkers } from "./CameraMarker";
import { Figure } from "./Figure";
import { Floor } from "./Floor";
import { Ghosts } from "./Ghosts";
import { Lights } from "./Lights";
import { pickInScene } from "./pickInScene";
import { Viewer } from "./Viewer";

/** The 3D view. It derives its scene from the studio's state, and renders only when something has changed. */
export class Stage {
  readonly viewer: Viewer;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly floor = new Floor();
  private readonly lights = new Lights();
  private readonly ghosts = new Ghosts();
  private readonly bones = new Bones();
  private readonly standIn = new StandIn();
  private readonly observer: ResizeObserver;
  private readonly unwatch: (() => void)[];
  private cast: { figure?: Figure; markers: CameraMarkers };
  /** Released only after its successor has been drawn, which thus inherits its compiled shaders. */
  private readonly retired: Object3D[] = [];
  private request: number | null = null;

  /** @throws If the browser gives no WebGL. */
  constructor(
    private readonly studio: Studio,
    private readonly host: HTMLElement,
  ) {
    this.renderer = new WebGLRenderer({ antialias: true, alpha: true });
    this.renderer.shadowMap.enabled = true;
    const canvas = this.renderer.domElement;
    canvas.addEventListener("webglcontextrestored", () => this.invalidate());
    host.append(canvas);

    this.scene.add(this.floor, this.lights, this.ghosts, this.bones, this.standIn);
    this.cast = this.enter();
    this.unwatch = [
      studio.watch(["motion", "body"], () => {
        this.retired.push(...Object.values(this.cast).map((member) => member.removeFromParent()));
        this.cast = this.enter();
        this.invalidate();
      }),
      studio.watch(["posesLaid", "selection", "showBones", "showCloud"], () => this.invalidate()),
      useWorn.subscribe(() => this.invalidate()),
    ];

    this.viewer = new Viewer(studio, canvas, () => this.invalidate());
    pickInScene(studio, canvas, this.viewer.camera);
    this.resize();
    this.viewer.fit();
    this.observer = new ResizeObserver(() => {
      this.resize();
      // At once, since resizing has cleared the canvas.
      this.render();
    });
    this.observer.observe(host);
  }

  dispose() {
    if (this.request !== null) cancelAnimationFrame(this.request);
    this.unwatch.forEach((stop) => stop());
    this.observer.disconnect();
    this.viewer.dispose();
    this.renderer.dispose();
    // This frees everything on the GPU. Browsers allow a page only a few contexts.
    this.renderer.forceContextLoss();
    this.renderer.domElement.remove();
  }

  private enter() {
    const { motion, body } = this.studio.getState();
    const cast = { ...(body && { figure: new Figure(body, motion) }), markers: new CameraMarkers(motion.views) };
    this.scene.add(...Object.values(cast));
    return cast;
  }

  private resize() {
    const [width, height] = [Math.max(1, this.host.clientWidth), Math.max(1, this.host.clientHeight)];
    this.renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    this.viewer.resize(width / height);
  }

  private invalidate() {
    this.request ??= requestAnimationFrame(() => this.render());
  }

  private render() {
    if (this.request !== null) cancelAnimationFrame(this.request);
    this.request = null;

    const { motion, shownFrame, showBones } = this.studio.getState();
    const { figure, markers } = this.cast;
    const performer = positionOf(motion, shownFrame, hips);
    const isWorn = this.standIn.show(motion, shownFrame);
    figure?.show(this.studio.getState(), !isWorn);
    this.bones.show(motion, shownFrame, !isWorn && (showBones || !figure));
    markers.show(this.studio.getState(), performer, this.viewer.camera.position);
    this.ghosts.show(this.studio.getState());
    this.floor.centreUnder(performer);
    this.lights.aim(performer, this.viewer.camera.quaternion);
    this.renderer.render(this.scene, this.viewer.camera);
    this.retired.splice(0).forEach(release);
  }
}

function release(root: Object3D) {
  root.traverse((object) => {
    const { geometry, material, skeleton } = object as Partial<SkinnedMesh<BufferGeometry, MeshStandardMaterial>>;
    skeleton?.dispose();
    geometry?.dispose();
    material?.map?.dispose();
    material?.dispose();
  });
}
