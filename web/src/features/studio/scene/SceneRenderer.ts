import {
  type BufferGeometry,
  type MeshStandardMaterial,
  type Object3D,
  Scene,
  type SkinnedMesh,
  WebGLRenderer,
} from "three";
import { hips, positionOf } from "@/shared/motion/motion";
import { useActiveCharacter } from "@/features/character/activeCharacter";
import { RetargetedCharacter } from "@/features/character/RetargetedCharacter";
import type { Studio } from "../store/createStudio";
import { BodyMesh } from "./BodyMesh";
import { Bones } from "./Bones";
import { CameraMarkers } from "./CameraMarker";
import { DepthAlternatives } from "./DepthAlternatives";
import { Floor } from "./Floor";
import { Lights } from "./Lights";
import { pickInScene } from "./pickInScene";
import { SceneCamera } from "./SceneCamera";

/** The 3D view. It derives its scene from the studio's state, and renders only when something has changed. */
export class SceneRenderer {
  readonly sceneCamera: SceneCamera;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly floor = new Floor();
  private readonly lights = new Lights();
  private readonly depthAlternatives = new DepthAlternatives();
  private readonly bones = new Bones();
  private readonly character = new RetargetedCharacter();
  private readonly observer: ResizeObserver;
  private readonly unwatch: (() => void)[];
  private takeObjects: { bodyMesh?: BodyMesh; markers: CameraMarkers };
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

    this.scene.add(this.floor, this.lights, this.depthAlternatives, this.bones, this.character);
    this.takeObjects = this.addTakeObjects();
    this.unwatch = [
      studio.watch(["motion", "body"], () => {
        this.retired.push(...Object.values(this.takeObjects).map((member) => member.removeFromParent()));
        this.takeObjects = this.addTakeObjects();
        this.invalidate();
      }),
      studio.watch(["patchCount", "selection", "showBones", "showCloud"], () => this.invalidate()),
      useActiveCharacter.subscribe(() => this.invalidate()),
    ];

    this.sceneCamera = new SceneCamera(studio, canvas, () => this.invalidate());
    pickInScene(studio, canvas, this.sceneCamera.camera);
    this.resize();
    this.sceneCamera.fit();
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
    this.sceneCamera.dispose();
    this.renderer.dispose();
    // This frees everything on the GPU. Browsers allow a page only a few contexts.
    this.renderer.forceContextLoss();
    this.renderer.domElement.remove();
  }

  private addTakeObjects() {
    const { motion, body } = this.studio.getState();
    const takeObjects = {
      ...(body && { bodyMesh: new BodyMesh(body, motion) }),
      markers: new CameraMarkers(motion.views),
    };
    this.scene.add(...Object.values(takeObjects));
    return takeObjects;
  }

  private resize() {
    const [width, height] = [Math.max(1, this.host.clientWidth), Math.max(1, this.host.clientHeight)];
    this.renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    this.sceneCamera.resize(width / height);
  }

  private invalidate() {
    this.request ??= requestAnimationFrame(() => this.render());
  }

  private render() {
    if (this.request !== null) cancelAnimationFrame(this.request);
    this.request = null;

    const { motion, shownFrame, showBones } = this.studio.getState();
    const { bodyMesh, markers } = this.takeObjects;
    const performer = positionOf(motion, shownFrame, hips);
    const hasCharacter = this.character.show(motion, shownFrame);
    bodyMesh?.show(this.studio.getState(), !hasCharacter);
    this.bones.show(motion, shownFrame, !hasCharacter && (showBones || !bodyMesh));
    markers.show(this.studio.getState(), performer, this.sceneCamera.camera.position);
    this.depthAlternatives.show(this.studio.getState());
    this.floor.centreUnder(performer);
    this.lights.aim(performer, this.sceneCamera.camera.quaternion);
    this.renderer.render(this.scene, this.sceneCamera.camera);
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
