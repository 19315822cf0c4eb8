/**
 * The parts of Phaser that the stage is built from. Its types promise all the rest too, but only what is listed here
 * exists when the game runs. scripts/slim-phaser.js leaves out what these would drag in and never use.
 */
import type Phaser from 'phaser';
import 'phaser-src/events/EventEmitter.js';
import 'phaser-src/cameras/2d/CameraManager.js';
import 'phaser-src/gameobjects/DisplayList.js';
import 'phaser-src/gameobjects/GameObjectCreator.js';
import 'phaser-src/gameobjects/GameObjectFactory.js';
import 'phaser-src/gameobjects/UpdateList.js';
import 'phaser-src/input/InputPlugin.js';
import 'phaser-src/scene/ScenePlugin.js';
import 'phaser-src/tweens/TweenManager.js';
import constants from 'phaser-src/const.js';
import GameClass from 'phaser-src/core/Game.js';
import ContainerClass from 'phaser-src/gameobjects/container/Container.js';
import ImageClass from 'phaser-src/gameobjects/image/Image.js';
import RectangleClass from 'phaser-src/gameobjects/shape/rectangle/Rectangle.js';
import TextClass from 'phaser-src/gameobjects/text/Text.js';
import SceneClass from 'phaser-src/scene/Scene.js';

export const SCENE_PLUGINS = ['InputPlugin', 'TweenManager'];

export const { AUTO, CANVAS, WEBGL } = constants as typeof Phaser;
export const Game = GameClass as typeof Phaser.Game;
export const Scene = SceneClass as typeof Phaser.Scene;
export const Container = ContainerClass as typeof Phaser.GameObjects.Container;
export const Image = ImageClass as typeof Phaser.GameObjects.Image;
export const Rectangle = RectangleClass as typeof Phaser.GameObjects.Rectangle;
export const Text = TextClass as typeof Phaser.GameObjects.Text;
