import type { Design } from '../design/design';
import type { Formulation, Problem } from '../design/problem';
import { modelFor } from '../models/catalogue';
import { describeModel } from '../models/export/describe';
import { writeLp } from '../models/export/write-lp';
import { writeMps } from '../models/export/write-mps';
import { NoModel } from '../models/model';
import type { Network } from '../network/types';

const PRODUCTS = { description: describeModel, lp: writeLp, mps: writeMps };

/** What the worker can make of a model. */
export type Products = { [Kind in keyof typeof PRODUCTS]: ReturnType<(typeof PRODUCTS)[Kind]> };

export interface ModelChoice {
  network: Network;
  problem: Problem;
  formulation: Formulation;
  /** An up-to-date design, for models that depend on the best hub or the best mesh's routes. */
  design?: Design;
}

export type ModelRequest = ModelChoice & { kind: keyof Products };
export type ModelReply = { product: Products[keyof Products] } | { reason: string };

function replyTo({ network, problem, formulation, design, kind }: ModelRequest): ModelReply {
  try {
    return { product: PRODUCTS[kind](modelFor(network, problem, formulation, design).mip) };
  } catch (error) {
    if (error instanceof NoModel) return { reason: error.message };
    return { reason: `The model was not built, through a fault in Spanwright. ${String(error)}` };
  }
}

self.onmessage = ({ data }: MessageEvent<ModelRequest>) => self.postMessage(replyTo(data));
