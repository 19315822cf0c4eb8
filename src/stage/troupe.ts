/** Makes the scene match a frame. The state changes at once, and only the difference is animated. */
import type Phaser from 'phaser';
import { Actor } from './actor.ts';
import type { Picture, Piece } from './piece.ts';

const SLIDE = { time: 180, ease: 'Cubic.easeOut' };

export class Troupe {
  private readonly scene: Phaser.Scene;
  private readonly onRepaint: () => void;
  private readonly resting = new Map<string, Actor>();
  /** Those leaving, and fleeting pieces. */
  private readonly passing = new Set<Actor>();
  /** Pictures still to paint. Until then an actor keeps its last one, or is not seen. */
  private readonly unpainted = new Map<Actor, Picture>();
  private shownIds = new Set<string>();

  constructor(scene: Phaser.Scene, onRepaint: () => void) {
    this.scene = scene;
    this.onRepaint = onRepaint;
  }

  get painted(): boolean {
    return this.unpainted.size === 0;
  }

  get moving(): boolean {
    return !this.painted || this.passing.size > 0 || [...this.resting.values()].some((actor) => actor.moving);
  }

  clear(): void {
    for (const actor of [...this.resting.values(), ...this.passing]) actor.destroy();
    this.resting.clear();
    this.passing.clear();
    this.unpainted.clear();
    this.shownIds.clear();
  }

  private dismiss = (actor: Actor): void => {
    this.passing.delete(actor);
    this.unpainted.delete(actor);
    actor.destroy();
  };

  private leave(actor: Actor, animated: boolean): void {
    const { exit, id } = actor.piece;
    this.resting.delete(id);
    if (animated && exit) {
      this.passing.add(actor);
      if (exit.picture) this.unpainted.set(actor, exit.picture);
      actor.image.setDepth(actor.image.depth - 0.5);
      actor.move([exit.step], () => this.dismiss(actor));
    } else this.dismiss(actor);
  }

  private enter(piece: Piece, ratio: number, animated: boolean): Actor {
    const actor = new Actor(this.scene, piece, ratio, this.onRepaint);
    this.unpainted.set(actor, piece.picture);
    if (piece.fleeting) this.passing.add(actor);
    else this.resting.set(piece.id, actor);
    actor.pose((animated && piece.enter?.from) || {});
    if (animated && piece.enter) actor.move(piece.enter.steps, piece.fleeting ? () => this.dismiss(actor) : undefined);
    return actor;
  }

  private update(actor: Actor, piece: Piece, animated: boolean): Actor {
    const moved = JSON.stringify(actor.piece.box) !== JSON.stringify(piece.box);
    actor.piece = piece;
    this.unpainted.set(actor, piece.picture);
    if (!animated) actor.pose({});
    else if (moved) actor.move([SLIDE]);
    return actor;
  }

  /** Paints for about `time` milliseconds, from the front of the stage to the back. */
  paint(time: number): void {
    const end = performance.now() + time;
    for (const [actor, picture] of [...this.unpainted].reverse()) {
      this.unpainted.delete(actor);
      actor.paint(picture);
      if (performance.now() > end) return;
    }
  }

  show(pieces: Piece[], ratio: number, animated: boolean): void {
    const ids = new Set(pieces.map((piece) => piece.id));
    for (const actor of this.passing) if (!animated || !ids.has(actor.piece.id)) this.dismiss(actor);
    for (const [id, actor] of this.resting) if (!ids.has(id)) this.leave(actor, animated);
    for (const [depth, piece] of pieces.entries()) {
      if (piece.fleeting && (!animated || this.shownIds.has(piece.id))) continue;
      const actor = this.resting.get(piece.id);
      (actor ? this.update(actor, piece, animated) : this.enter(piece, ratio, animated)).image.setDepth(depth);
    }
    this.shownIds = ids;
  }
}
