<p role="alert">This part of the page could not be loaded. Check the connection, and reload.</p>

<style>
  p {
    margin: auto;
    padding: 1rem;
  }
</style>
