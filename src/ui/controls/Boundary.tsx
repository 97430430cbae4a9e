import { Component, Suspense } from 'react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';

interface BoundaryProps {
  /** Begins a sentence, such as “The map”. */
  name: string;
  children: ReactNode;
}

/** Keeps a fault inside one panel, and waits for a panel that loads lazily. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override render() {
    if (!this.state.hasFailed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <div className="boundary">
        <Notice tone="error">
          <p>{this.props.name} could not be shown. Your project is unharmed.</p>
          <div className="row">
            <Button onClick={() => this.setState({ hasFailed: false })}>Try again</Button>
            <Button onClick={() => location.reload()}>Reload</Button>
          </div>
        </Notice>
      </div>
    );
  }
}
