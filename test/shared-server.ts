/** Starts the one server that the browser tests share. */
import { cleanUp, serve } from './command.ts';

export default async function setup(project) {
  project.provide('siteUrl', (await serve()).url);
  return cleanUp;
}
