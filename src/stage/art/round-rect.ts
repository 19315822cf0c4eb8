/** Safari 15 has no `roundRect`, with which the stage draws every card. This stands in for its one-radius form. */
export function supplyRoundRect(): void {
  Path2D.prototype.roundRect ??= function (this: Path2D, x, y, width, height, wanted = 0): void {
    const radius = Math.max(0, Math.min(Number(wanted), width / 2, height / 2));
    const [right, bottom] = [x + width, y + height];
    this.moveTo(x + radius, y);
    this.arcTo(right, y, right, bottom, radius);
    this.arcTo(right, bottom, x, bottom, radius);
    this.arcTo(x, bottom, x, y, radius);
    this.arcTo(x, y, right, y, radius);
    this.closePath();
  };
}
